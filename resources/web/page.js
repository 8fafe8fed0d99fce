// Steps through the beats of the page, and moves the picture from one to the next.
(() => {
  const FRAME_MILLISECONDS = 280;
  const SWIPE_PIXELS = 60;

  /**
   * @template {Element} T
   * @param {string} selector
   * @param {new () => T} kind
   */
  function one(selector, kind) {
    const found = document.querySelector(selector);
    if (!(found instanceof kind)) throw new Error(`The page has no ${selector}`);
    return found;
  }

  const beats = [...document.querySelectorAll(".beat")];
  const stage = one("#stage", SVGSVGElement);
  const back = one("#back", HTMLButtonElement);
  const next = one("#next", HTMLButtonElement);
  const progress = one("progress", HTMLProgressElement);
  const still = matchMedia("(prefers-reduced-motion: reduce)");
  let current = -1;
  let timer = 0;

  /** @param {Element} use */
  const idOf = (use) => use.getAttribute("href")?.slice(1) ?? "";

  /**
   * A formula is the same thing wherever it stands, and any other shape only where it is.
   * @param {string} id
   */
  const thing = (id) => document.getElementById(id)?.getAttribute("href") ?? id;

  /**
   * Shapes that both frames have stay, a formula that has moved slides, and the others fade.
   * @param {string[]} ids
   * @param {number} duration
   */
  function draw(ids, duration) {
    const old = [...stage.querySelectorAll("use")].filter((use) => !use.classList.contains("leaving"));
    const leaving = old.filter((use) => !ids.includes(idOf(use)));
    const from = new Map(leaving.map((use) => [use, use.getBBox()]));
    const kept = new Set(old.map(idOf));
    const shapes = ids.map((id) => {
      const use = document.createElementNS("http://www.w3.org/2000/svg", "use");
      use.setAttribute("href", `#${id}`);
      return use;
    });
    stage.replaceChildren(...shapes);
    if (duration === 0) return;
    for (const use of shapes.filter((shape) => !kept.has(idOf(shape)))) {
      const to = use.getBBox();
      /** @param {[SVGUseElement, DOMRect]} entry */
      const distance = ([, box]) => Math.hypot(box.x - to.x, box.y - to.y);
      const [match] = [...from]
        .filter(([other]) => thing(idOf(other)) === thing(idOf(use)))
        .sort((a, b) => distance(a) - distance(b));
      if (match) from.delete(match[0]);
      const start = match ? { translate: `${match[1].x - to.x}px ${match[1].y - to.y}px` } : { opacity: 0 };
      use.animate([{ ...start, offset: 0 }], duration);
    }
    for (const use of from.keys()) {
      use.classList.add("leaving");
      stage.append(use);
      use.animate([{ opacity: 0 }], { duration, fill: "forwards" }).onfinish = () => use.remove();
    }
  }

  /** @param {string[][]} frames */
  function play([frame, ...later]) {
    if (!frame) return;
    draw(frame, still.matches ? 0 : FRAME_MILLISECONDS);
    timer = window.setTimeout(() => play(later), FRAME_MILLISECONDS);
  }

  /** @param {number} index */
  function show(index) {
    const beat = beats[index];
    if (!beat || index === current) return;
    beats[current]?.removeAttribute("aria-current");
    beat.setAttribute("aria-current", "step");

    // A beat whose picture does not change has none of its own.
    const pictures = beats.slice(0, index + 1).flatMap((each) => [...each.querySelectorAll(":scope > svg")]);
    const picture = pictures.at(-1);
    const moves = index === current + 1 && !still.matches && picture?.parentNode === beat;
    const way = (moves && picture.getAttribute("data-way")?.split("|")) || [];
    window.clearTimeout(timer);
    play([...way.map((frame) => frame.split(" ")), [...(picture?.children ?? [])].map(idOf)]);
    stage.setAttribute("aria-label", picture?.getAttribute("aria-label") ?? "");

    if (current >= 0) {
      beat.scrollIntoView({ block: "nearest" });
      history.replaceState(null, "", `#${beat.id}`);
    }
    current = index;
    back.disabled = index === 0;
    next.disabled = index === beats.length - 1;
    progress.value = (index + 1) / beats.length;
  }

  function follow() {
    const named = document.getElementById(location.hash.slice(1));
    show(
      Math.max(
        0,
        beats.findIndex((beat) => named?.contains(beat)),
      ),
    );
  }

  /** @param {Event} event */
  const isOnControl = (event) => event.target instanceof Element && event.target.closest("input, .line[tabindex]");

  back.onclick = () => show(current - 1);
  next.onclick = () => show(current + 1);
  window.addEventListener("hashchange", follow);
  window.addEventListener("keydown", (event) => {
    const way = { ArrowLeft: -1, PageUp: -1, ArrowRight: 1, PageDown: 1 }[event.key];
    if (way && !isOnControl(event) && !event.altKey && !event.metaKey) {
      event.preventDefault();
      show(current + way);
    }
  });
  window.addEventListener("touchstart", (start) => {
    const first = start.changedTouches[0];
    /** @param {TouchEvent} end */
    const swipe = (end) => {
      const last = end.changedTouches[0];
      if (!first || !last || isOnControl(start)) return;
      const across = first.clientX - last.clientX;
      if (Math.abs(across) > Math.max(SWIPE_PIXELS, 2 * Math.abs(first.clientY - last.clientY))) {
        show(current + Math.sign(across));
      }
    };
    window.addEventListener("touchend", swipe, { once: true });
  });

  for (const slider of document.querySelectorAll("input")) {
    const positions = [...(slider.parentNode?.querySelectorAll(".position") ?? [])];
    const choose = () => {
      for (const [k, position] of positions.entries()) position.classList.toggle("chosen", k === slider.valueAsNumber);
    };
    slider.oninput = choose;
    choose();
  }

  document.body.classList.add("stepping");
  follow();
})();
