"""Writes the files of this folder with NumPy and SciPy. Run it here: python3 make.py"""
import numpy as np
import scipy.io
import scipy.sparse

# Neither symmetric nor real, so that a transpose or a conjugate shows. The last column is empty.
A = np.array([[1, 0, 2.5, 0], [3j, 4, 0, 0], [0, -5, 6 - 1j, 0], [7, 0, 0.125, 0]])


class Pipe:
    """A stream that cannot seek, so the sizes of a zip's members come after their data."""

    def __init__(self, file):
        self.write, self.flush, self.read = file.write, file.flush, None


sparse = scipy.sparse.coo_matrix(A)
for layout in ('csr', 'csc', 'coo', 'dia'):
    scipy.sparse.save_npz(f'{layout}.npz', sparse.asformat(layout))
scipy.sparse.save_npz('bsr.npz', sparse.tobsr(blocksize=(2, 2)))
scipy.sparse.save_npz('bsr-oblong.npz', sparse.tobsr(blocksize=(1, 2)), compressed=False)
scipy.sparse.save_npz('csr-array.npz', scipy.sparse.csr_array(A))
with open('streamed.npz', 'wb') as file:
    np.savez(Pipe(file), A=A)
with open('streamed-compressed.npz', 'wb') as file:
    np.savez_compressed(Pipe(file), A=A, b=np.arange(4))
np.save('rows.npy', A)
np.save('columns.npy', np.asfortranarray(A).astype('>c8'))
scipy.io.savemat('dense-v4.mat', {'A': A}, format='4')
scipy.io.savemat('sparse-v4.mat', {'A': sparse}, format='4')
scipy.io.savemat('sparse-v7.mat', {'A': sparse}, do_compression=True)

repeated = scipy.sparse.coo_matrix(([1.0, 2, 5, 3], ([0, 0, 1, 1], [0, 0, 0, 1])))
scipy.io.savemat('repeated-v4.mat', {'A': repeated}, format='4')
scipy.sparse.save_npz('repeated-coo.npz', repeated)
scipy.sparse.save_npz('repeated-csr.npz', scipy.sparse.csr_matrix(([1, 2, 3, 5], [0, 0, 1, 0], [0, 2, 4])))

scipy.sparse.save_npz('oblong.npz', scipy.sparse.csr_matrix(np.ones((2, 3))))
np.save('half-rounded.npy', np.array([[1, 3], [3, 9]], 'float16') / np.float16(7))
np.save('half-exact.npy', np.array([[1, -0.25], [2048, 0]], 'float16'))
