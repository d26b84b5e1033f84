/** Measures of how a page looks. The functions run inside the browser. */
export const PHONE = { width: 360, height: 740 };
export const DESKTOP = { width: 1200, height: 800 };

/** Whatever sticks out of the window. Text that its box cuts off or scrolls does not. */
export function overflowing() {
  const { clientWidth, scrollWidth } = document.documentElement;
  const isCutOff = ({ parentElement: box }) =>
    box !== document.body && (getComputedStyle(box).overflowX !== "visible" || isCutOff(box));
  const out = [...document.querySelectorAll("body *")].filter((element) => {
    const { left, right } = element.getBoundingClientRect();
    return (left < 0 || right > clientWidth) && !isCutOff(element);
  });
  return [
    ...(scrollWidth > clientWidth ? ["the page"] : []),
    ...out.map((at) => at.outerHTML.slice(0, 80)),
  ];
}

/** The background's luminance, and the least contrast of any text with what is behind it (WCAG 2). */
export function measureColors() {
  function luminance(color) {
    const [red, green, blue] = color.match(/[\d.]+/g).map((channel) => {
      const value = channel / 255;
      return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
    });
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  }
  function behind(element) {
    const color = getComputedStyle(element).backgroundColor;
    return color === "rgba(0, 0, 0, 0)" ? behind(element.parentElement) : luminance(color);
  }
  const contrasts = [...document.querySelectorAll("body *:not(title, script, option)")]
    .filter(({ childNodes }) => [...childNodes].some((node) => node.nodeValue?.trim()))
    .map((element) => {
      const { color, fill } = getComputedStyle(element);
      const pair = [luminance(element instanceof SVGElement ? fill : color), behind(element)];
      return (Math.max(...pair) + 0.05) / (Math.min(...pair) + 0.05);
    });
  return { background: behind(document.body), contrast: Math.min(...contrasts) };
}
