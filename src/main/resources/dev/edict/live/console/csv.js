// Saves records as CSV that a spreadsheet can open safely.

const FORMULA = /^[\s\p{Cf}]*[=+\-@＝＋－＠]/u;

/** Tells a spreadsheet that the file is UTF-8. */
const BYTE_ORDER_MARK = '\ufeff';

export function download(name, columns, records) {
  const rows = [columns, ...records.map(record => columns.map(column => record[column]))];
  const text = rows.map(row => `${row.map(cell).join(',')}\n`).join('');
  const href = URL.createObjectURL(new Blob([BYTE_ORDER_MARK, text], { type: 'text/csv' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

// Text that a spreadsheet would take for a formula gets a leading apostrophe.
function cell(value) {
  const text = [value ?? ''].flat().join(' ');
  const safe = FORMULA.test(text) ? `'${text}` : text;
  return /[",;\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}
