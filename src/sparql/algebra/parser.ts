// The build bundles this file, since its hundreds of modules would slow every first query.

import { sparql11ParserBuilder } from '@traqula/parser-sparql-1-1';
import { AstFactory, lex, MinimalSparqlParser } from '@traqula/rules-sparql-1-1';

/** Built by hand, since the ready-made one takes an escaped backslash before "u0041" for an A. */
const parser = new MinimalSparqlParser(
  sparql11ParserBuilder.build({
    tokenVocabulary: lex.sparql11LexerBuilder.tokenVocabulary,
    lexerConfig: { positionTracking: 'full' },
  }),
  { astFactory: new AstFactory({ tracksSourceLocation: true }) },
);

export function syntaxTreeOf(text: string, base: string): unknown {
  return parser.parse(text, { baseIRI: base });
}
