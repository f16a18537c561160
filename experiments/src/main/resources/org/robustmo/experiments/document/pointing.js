// Tooltips, by mouse, touch and arrow keys. Those of ECharts are never used: they are written as HTML.
//
// A target is { pixels, joined, text(index, pixel) }. If it is joined, the lines between its pixels count too.

const POINTING_DISTANCE = 16;
const MOST_STOPS_PER_TARGET = 24;

const pixelIn = (area, event) => {
  const { left, top } = area.getBoundingClientRect();
  return [event.clientX - left, event.clientY - top];
};

/** The nearest spot of any target, if one is near. Its index is that of the nearer end of its line. */
function nearestSpot(targets, [x, y]) {
  let best = null;
  let least = POINTING_DISTANCE;
  for (const target of targets) {
    target.pixels.forEach(([fromX, fromY], i) => {
      const [toX, toY] = (target.joined && target.pixels[i + 1]) || [fromX, fromY];
      const [dx, dy] = [toX - fromX, toY - fromY];
      const share = Math.max(0, Math.min(1, ((x - fromX) * dx + (y - fromY) * dy) / (dx * dx + dy * dy) || 0));
      const pixel = [fromX + share * dx, fromY + share * dy];
      // A point wins over a line that runs through it, and of equals the one drawn on top wins.
      const distance = Math.hypot(pixel[0] - x, pixel[1] - y) + (target.joined ? 2 : 0);
      if (distance <= least) {
        least = distance;
        best = { target, index: i + Math.round(share), pixel };
      }
    });
  }
  return best;
}

/** The spots that the arrow keys go through. */
const keyboardStops = (targets) => targets.flatMap((target) => {
  const stride = Math.ceil(target.pixels.length / MOST_STOPS_PER_TARGET);
  return target.pixels.map((pixel, index) => ({ target, index, pixel }))
    .filter(({ index, pixel }) => (target.pixels.length - 1 - index) % stride === 0 && pixel.every(Number.isFinite));
});

/** The tooltip of a chart's area. Its elements belong in the area's parent, which must be positioned. */
function tooltip(area, targets) {
  const box = element('div', { className: 'tooltip', role: 'status', hidden: true });
  const dot = element('div', { className: 'dot', hidden: true });
  const show = (spot) => {
    box.hidden = dot.hidden = !spot;
    if (!spot) return;
    const [x, y] = spot.pixel;
    box.textContent = spot.target.text(spot.index, spot.pixel);
    Object.assign(dot.style, { left: `${x}px`, top: `${y}px` });
    box.style.left = `${Math.max(0, Math.min(x + 12, area.clientWidth - box.offsetWidth))}px`;
    box.style.top = `${y > box.offsetHeight + 12 ? y - box.offsetHeight - 12 : y + 16}px`;
  };
  const follow = (event) => show(nearestSpot(targets(), pixelIn(area, event)));
  area.addEventListener('pointermove', (event) => event.pointerType === 'mouse' && (event.buttons === 0 ? follow(event) : show(null)));
  area.addEventListener('pointerup', (event) => event.pointerType !== 'mouse' && follow(event));
  area.addEventListener('pointerleave', (event) => event.pointerType === 'mouse' && show(null));
  area.addEventListener('pointercancel', () => show(null));
  area.addEventListener('blur', () => show(null));
  let stop = -1;
  area.addEventListener('keydown', ({ key }) => {
    if (key === 'Escape') show(null);
    if (key === 'ArrowRight' || key === 'ArrowLeft') {
      const stops = keyboardStops(targets());
      stop = key === 'ArrowRight' ? (stop + 1 < stops.length ? stop + 1 : 0) : (stop > 0 ? stop : stops.length) - 1;
      show(stops[stop]);
    }
  });
  return { elements: [dot, box], hide: () => show(null) };
}
