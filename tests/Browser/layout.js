// Lists what is clipped, overlaps or is blank on the open page. Sideways scrolling in a table is fine on a phone only.
(() => {
  const faults = [];
  const inner = element => {
    const { left, right, top, bottom } = element.getBoundingClientRect();

    // A text's box is taller than its letters.
    const slack = 0.2 * Math.min(right - left, bottom - top);
    return { left: left + slack, right: right - slack, top: top + slack, bottom: bottom - slack };
  };
  const touch = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

  if (document.documentElement.scrollWidth > document.documentElement.clientWidth) faults.push('The page is too wide');
  for (const table of document.querySelectorAll('.scroll')) {
    if (innerWidth > 1000 && table.scrollWidth > table.clientWidth) {
      faults.push(`Cut off: ${table.textContent.slice(0, 60)}`);
    }
  }
  for (const svg of [...document.querySelectorAll('svg')].filter(one => one.checkVisibility())) {
    const title = svg.querySelector('title').textContent;
    const frame = svg.getBoundingClientRect();
    const texts = [...svg.querySelectorAll('text')].filter(text => text.textContent.trim())
      .map(text => ({ ...inner(text), words: text.textContent, turn: text.getAttribute('transform') ?? '' }));
    texts.forEach((text, index) => {
      if (text.left < frame.left || text.right > frame.right || text.top < frame.top || text.bottom > frame.bottom) {
        faults.push(`${title}: '${text.words}' is clipped`);
      }

      // The boxes of slanted labels overlap where their letters do not.
      const other = !text.turn.includes('-70') && texts.slice(index + 1).find(one => touch(text, one));
      if (other) faults.push(`${title}: '${text.words}' overlaps '${other.words}'`);
    });
    if (![...svg.querySelectorAll('g[clip-path][data-part] > *')].some(mark => touch(inner(mark), frame))) {
      faults.push(`${title} is blank`);
    }
  }
  return faults;
})()
