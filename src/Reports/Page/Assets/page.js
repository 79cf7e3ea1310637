// Brings the page to life.

function enlivenChart(box) {
  const chart = new Chart(box);
  addHover(chart);
  if (chart.data.kind !== 'Categories') {
    addZoomButtons(chart);
    addZoomByDrag(chart);
  }
  chart.fit();
  addEventListener('resize', () => chart.fit());
  addEventListener('beforeprint', () => chart.show(chart.x.range, false));
  addEventListener('afterprint', () => chart.fit());
}

// Not every browser opens a fold when a link leads into it.
function openTarget() {
  const target = document.getElementById(location.hash.slice(1));
  const fold = target?.closest('details');
  if (target && fold && !fold.open) {
    fold.open = true;
    target.scrollIntoView();
  }
}

// The charts of a whole market are folded away, and cost nothing until they are opened.
for (const box of document.querySelectorAll('.chart')) {
  const fold = box.closest('details');
  if (fold) fold.addEventListener('toggle', () => enlivenChart(box), { once: true });
  else enlivenChart(box);
}
document.querySelectorAll('.rows').forEach(enlivenTable);
addEventListener('hashchange', openTarget);
openTarget();
