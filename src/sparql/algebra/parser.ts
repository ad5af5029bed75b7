// The build bundles this file, since its hundreds of modules would slow every first query.

import { sparql11ParserBuilder } from '@traqula/parser-sparql-1-1';
import { lex, MinimalSparqlParser, type SparqlQuery } from '@traqula/rules-sparql-1-1';

/** Built by hand, since the ready-made one takes an escaped backslash before "u0041" for an A. */
const parser = new MinimalSparqlParser<SparqlQuery>(
  sparql11ParserBuilder.build({
    tokenVocabulary: lex.sparql11LexerBuilder.tokenVocabulary,
    lexerConfig: { positionTracking: 'full' },
  }),
);

/** Only the grammar is checked. The parser's other checks refuse some queries that are right. */
export function syntaxTreeOf(text: string): SparqlQuery {
  return parser.parse(text, { skipValidation: true });
}

let lexer: ReturnType<typeof lex.sparql11LexerBuilder.build> | undefined;

/** The words, names and IRIs of a text that does not parse. */
export function tokensIn(text: string): string[] {
  lexer ??= lex.sparql11LexerBuilder.build();
  return lexer.tokenize(text).tokens.map(({ image }) => image);
}
