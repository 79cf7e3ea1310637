// Sorting and filtering. A wide table is written in parts, whose rows move together.

const FEWEST_ROWS_TO_FILTER = 6;
const textOrder = new Intl.Collator('en', { numeric: true });

// Empty cells come last either way.
function cellOrder(isNumeric, direction) {
  const number = text => text.startsWith('<') ? 0 : parseFloat(text.replaceAll(',', ''));
  return (a, b) => a === '' || b === ''
    ? Number(a === '') - Number(b === '')
    : direction * (isNumeric ? number(a) - number(b) : textOrder.compare(a, b));
}

function addSorting(holder, parts, rows) {
  parts.forEach((table, part) => [...table.tHead.rows[0].cells].forEach((heading, column) => {
    heading.replaceChildren(create('button', { type: 'button' }, heading.textContent));
    heading.onclick = () => {
      const isAscending = heading.getAttribute('aria-sort') !== 'ascending';
      holder.querySelectorAll('th').forEach(other => other.removeAttribute('aria-sort'));
      heading.setAttribute('aria-sort', isAscending ? 'ascending' : 'descending');
      const order = cellOrder(!heading.classList.contains('text'), isAscending ? 1 : -1);
      rows.sort((a, b) => order(a[part].cells[column].textContent, b[part].cells[column].textContent));
      parts.forEach((one, index) => one.tBodies[0].append(...rows.map(row => row[index])));
    };
  }));
}

function addFilter(holder, rows) {
  const input = create('input', { type: 'search', placeholder: 'Filter rows', 'aria-label': 'Filter rows' });
  const count = create('output');
  holder.prepend(create('p', { class: 'filter' }, input, count));
  input.oninput = () => {
    const words = input.value.toLowerCase().split(/\s+/).filter(Boolean);
    for (const row of rows) {
      const text = row.flatMap(line => [...line.cells]).map(cell => cell.textContent).join(' ').toLowerCase();
      row.forEach(line => line.hidden = !words.every(word => text.includes(word)));
    }
    const shown = rows.filter(([line]) => !line.hidden).length;
    count.value = words.length ? `${shown} of ${rows.length} rows have "${input.value}"` : '';
  };
}

function enlivenTable(holder) {
  const parts = [...holder.querySelectorAll('table')];
  const rows = [...parts[0].tBodies[0].rows].map((_, index) => parts.map(table => table.tBodies[0].rows[index]));
  if (rows.length > 1) addSorting(holder, parts, rows);
  if (rows.length >= FEWEST_ROWS_TO_FILTER) addFilter(holder, rows);
}
