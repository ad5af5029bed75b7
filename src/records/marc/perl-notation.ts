// How Perl's MARC::Record prints a record: a subfield to a line, each after an underscore.

const FIRST_SUBFIELD = /^(\w{3} .. )_(?=[a-z\d])/;
const FURTHER_SUBFIELD = /^ {7}_(?=[a-z\d])/;

/** The same record in line notation. Any other text stays as it is. */
export function fromPerlNotation(text: string): string {
  const lines = text.split(/[\r\n]+/);
  const isPerl = lines.some((line) => FIRST_SUBFIELD.test(line) && !line.includes('$'));
  if (!isPerl) return text;
  const fields: string[] = [];
  for (const line of lines.map((one) => one.replaceAll('$', '{dollar}'))) {
    if (FURTHER_SUBFIELD.test(line))
      fields.push((fields.pop() ?? '') + line.replace(FURTHER_SUBFIELD, '$'));
    else fields.push(line.replace(FIRST_SUBFIELD, (_, head) => `${head.trimEnd().padEnd(6)}$`));
  }
  return fields.join('\n');
}
