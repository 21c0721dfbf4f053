export function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [line(headings), line(headings.map(() => '---')), ...rows.map(line)].join('\n');
}

export function page(title: string, ...blocks: string[]): string {
  return [`# ${title}`, '<!-- Written by `npm run docs`. -->', ...blocks].join('\n\n');
}
