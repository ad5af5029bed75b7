import { readdirSync, readFileSync } from 'node:fs';
import { DataFactory, Parser, Store } from 'n3';
import SecondOpinion from 'rdf-validate-shacl';
import { Validator } from 'shacl-engine';
import { describe, expect, it } from 'vitest';
import { recordAt } from '../../bench/catalogue.js';
import { iso2709 } from '../../bench/marc.js';
import { checkInputs } from '../../src/ingest/operations/validate.js';
import { TURTLE_PREFIXES } from '../../src/rdf/serialise.js';
import { report } from '../../src/validation/report.js';
import { rules } from '../../src/validation/shapes.js';
import {
  BASE,
  converted,
  EXAMPLES,
  exported,
  findings,
  imported,
  inputOf,
  itWith,
  realFiles,
  record,
  rulesOf,
  shared,
} from '../support/index.js';

/** For each shape that records can break, fields that break it and nothing else. */
const BY_FIELDS = {
  'interlibrary-value': ['930 ##@$aA$jq'],
  'interlibrary-single': ['930 ##@$aA$ju$jg'],
  'interlibrary-required': ['930 ##@$aA'],
  'url-form': ['856 4#@$uwww'],
  'other-url-form': ['317 ##@$aA$unulle part'],
  'role-relator': ['702 #1@$aA'],
  'tied-to-no-copy': ['316 ##$aA', '930 ##@$aA$ju', '930 ##$5991012101:910000026$aB$ju'],
  'value-not-understood': ['955 41@$rQuelques numéros'],
  'value-malformed': ['621 ##@$f19451340'],
  'subfield-repeated': ['920 ##@$aEtat$aEtat'],
  'subfield-missing': ['920 ##@$bA'],
  'check-character': ['011 ##$a0018-0191'],
  'holdings-status-value': ['940 ##@$bpeut-être'],
  'holdings-status-single': ['940 ##@$bxO', '940 ##@$bxF'],
  'open-range-marked-closed': ['940 ##@$bxF', '955 41@$i1990$i'],
  'range-start-year': ['955 41@$a1'],
  'range-order': ['955 41@$i1990$i1985'],
  'gap-year': ['955 41@$i1990', '959 ##@$e3'],
  'gap-content-value': ['955 41@$i1990', '959 ##@$a1990$iAffiche'],
  'range-end-year-implied': ['955 41@$a1$i1990$a9'],
  'gap-outside-ranges': ['955 41@$i1990$i1995', '959 ##@$a1970'],
  'inventory-date-form': ['915 ##@$a1$fjadis'],
  'inventory-date-needs-number': ['915 ##@$f1950'],
  'barcode-single': ['915 ##@$b1', '915 ##@$b2'],
  'acquisition-single': ['345 ##@$aA', '345 ##@$aB'],
  'price-currency': ['345 ##@$d12'],
  'owner-category-value': ['920 ##@$aInconnu'],
  'owner-identification-single': ['920 ##@$aEtat', '920 ##@$aPropriétaire indéterminé'],
  'deposit-needs-depositor': ['920 ##@$aCollectivité dépositante'],
  'heritage-value': ['920 ##@$aEtat$cPrécieux'],
  'owner-relator': ['713 02@$aA$4390'],
  'shelfmark-single': ['930 ##@$aA$aB$ju'],
  'location-single': ['930 ##@$cA$ju', '930 ##@$cB$ju'],
  'future-shelfmark-single': ['932 ##@$aA', '932 ##@$aB'],
  'pcp-plan-required': ['930 ##@$ju$pPC'],
  'pcp-status-value': ['930 ##@$ju$zPCMP$pPZ'],
  'pcp-code-unknown': ['930 ##@$ju$zPCCA'],
  'event-date-order': ['621 ##@$f1950$i1940'],
  'event-end-needs-start': ['621 ##@$i1940'],
};

const TEXTS = {
  'use-restriction': 'rdai:P40048',
  identifier: 'rdai:P40001',
  'inventory-number': 'est:inventoryNumber',
  'former-identifier': 'est:formerIdentifier',
  'legal-note': 'est:legalNote',
  shelfmark: 'est:shelfmark',
  'former-shelfmark': 'est:formerShelfmark',
  fonds: 'est:fonds',
  'custodial-history': 'rdai:P40026',
  note: 'rdai:P40028',
  'dimensions-note': 'rdai:P40010',
  'extent-note': 'rdai:P40011',
  'modification-note': 'rdai:P40003',
  'binding-note': 'est:bindingNote',
  'exhibition-note': 'est:exhibitionNote',
  conservation: 'est:conservation',
};

/** For the others, what to add to a sound copy in RDF. */
const BY_TRIPLES = {
  ...Object.fromEntries(
    Object.entries(TEXTS).map(([name, property]) => [`${name}-text`, `:i ${property} :x`]),
  ),
  'assessment-conclusion': ':i a est:Assessment ; est:conclusion est:Lead ; est:assessedOn "2026"',
  'assessment-date': ':i a est:Assessment ; est:conclusion est:Cleared ; est:assessedOn "hier"',
  'contribution-kind': ':i a est:Contribution ; est:contributedOn "2025"',
  'contribution-date':
    ':i a est:Contribution ; est:contributionKind est:MarkSeen ; est:contributedOn "hier"',
  'case-stage': ':i est:caseStage "?"',
  'event-kind': ':i est:eventKind "?"',
  'availability-value': ':i est:availability "?"',
  'communicability-value': ':i est:communicability "?"',
  'interlibrary-note-needs-value': ':i est:interlibraryNote "a"',
  'access-conditions-single': ':i rdai:P40047 "a", "b"',
  'acquisition-mode-value': ':i est:acquisitionMode "?"',
  'price-amount': ':x a est:Price ; est:currency "EUR" ; est:amount "douze"',
  'agent-link': ':i rdai:P40019 "a name"',
  'value-conflict': ':i est:conflictingValue "a"',
  'holdings-node': ':i est:holdings :x',
  'range-year-form': ':x a est:Range ; est:startYear "1990"',
  'range-open-or-ended': ':x est:isOpen true ; est:endYear 1990',
  'item-manifestation': ':i rdai:P40049 :x',
  'item-library': ':x a rdac:C10003 ; rdai:P40049 :m',
  'manifestation-title': ':x a rdac:C10007',
  'system-identifier-single': ':i est:systemIdentifier "a", "b"',
  'item-uri': ':i est:itemUri "a"',
  'owner-identification-value': ':i est:ownerIdentification "?"',
  'identified-owner-needs-name': ':i est:ownerIdentification est:OwnerIdentified',
  'heritage-single': ':i est:heritage true, false',
  'location-complement-single': ':x a rdac:C10009 ; est:locationComplement "a", "b"',
  'former-location-place': ':i est:formerLocation :x',
  'future-location-place': ':i est:futureLocation :x',
  'fonds-uri-form': ':i est:fondsUri "a"',
  'print-run-note-single': ':i est:printRunNote "a", "b"',
  'condition-value': ':i est:condition "?"',
  'pcp-membership-node': ':i est:pcpMembership :x',
  'spoliation-status-value': ':i est:spoliationStatus "?" ; est:spoliationEvidence :x',
  'spoliation-needs-evidence': ':i est:spoliationStatus est:Spoliated',
  'evidence-field': ':x a est:SpoliationEvidence',
};

const turtle = (more) =>
  `${TURTLE_PREFIXES}@prefix : <http://example.org/> .\n:i a rdac:C10003 ; rdai:P40049 :m ; rdai:P40020 :l .\n${more} .\n`;
const storeOf = (text) => new Store(new Parser().parse(text));
const SHAPES = storeOf(
  readdirSync('shapes')
    .map((name) => readFileSync(`shapes/${name}`, 'utf8'))
    .join('\n'),
);

/** Our findings are those of two plain engines that are given the whole graph and the shapes as they are. */
async function expectAgreement(source, rdf) {
  const { findings } = await checkInputs([source].flat(), {});
  const theirs = (results, focus, shape) =>
    results.map((result) => `${focus(result).value} ${shape(result).value.split('#')[1]}`).sort();
  const results = storeOf(
    [
      ...report(
        findings.filter(({ shacl }) => shacl),
        'ttl',
        'en',
        BASE,
      ),
    ].join(''),
  );
  const of = (name) => (node) => results.getObjects(node, `http://www.w3.org/ns/shacl#${name}`)[0];
  const ours = theirs(
    results.getObjects(null, 'http://www.w3.org/ns/shacl#result'),
    of('focusNode'),
    of('sourceShape'),
  );
  const plain = await new Validator(SHAPES, {
    factory: { ...DataFactory, dataset: () => new Store() },
  }).validate({ dataset: storeOf(rdf) });
  const second = await new SecondOpinion(SHAPES).validate(storeOf(rdf));
  expect(
    theirs(
      plain.results,
      (result) => result.focusNode.term,
      (result) => result.shape.ptr.term,
    ),
  ).toEqual(ours);
  expect(
    theirs(
      second.results,
      (result) => result.focusNode,
      (result) => result.sourceShape,
    ),
  ).toEqual(ours);
}

describe('each shape is tripped, and the engines agree', () => {
  it('has a case', () => {
    expect(Object.keys({ ...BY_FIELDS, ...BY_TRIPLES }).sort()).toEqual(
      rules()
        .map(({ name }) => name)
        .sort(),
    );
  });

  it.each(Object.entries(BY_FIELDS))('%s', async (rule, lines) => {
    expect(await rulesOf(record(...lines))).toEqual([rule]);
    await expectAgreement(inputOf(record(...lines)), await converted(record(...lines)));
  });

  it.each(Object.entries(BY_TRIPLES))('%s', async (rule, triples) => {
    expect(await rulesOf(turtle(triples))).toEqual([rule]);
    await expectAgreement(inputOf(turtle(triples)), turtle(triples));
  });

  it('among many copies of like structure, a few of them faulty', async () => {
    const spoil = ({ fields, ...rest }, index) => ({
      ...rest,
      fields: fields.map((field) =>
        index % 35 === 4 && field[0] === '955' ? [...field.slice(0, -1), ['i', '1700']] : field,
      ),
    });
    const bytes = Buffer.concat(
      Array.from({ length: 200 }, (_, index) => iso2709(spoil(recordAt(index), index))),
    );
    expect(await rulesOf(bytes)).toEqual(Array(12).fill('range-order'));
    await expectAgreement(inputOf(bytes), await converted(bytes));
  });

  itWith('shared')('on the real files and the worked cases', async () => {
    const files = [
      ...realFiles().filter((path) => !/koha-record\.(xml|json)/.test(path)),
      shared('cases/faults.txt'),
      shared('cases/legal-status.txt'),
      EXAMPLES,
    ];
    await expectAgreement(files, await converted(files));
  });
});

describe('the export of a sound dataset', () => {
  it.each([
    ['public', 'nt'],
    ['research', 'ttl'],
    ['research', 'jsonld'],
    ['staff', 'rdfxml'],
    ['public', 'ndjson'],
    ['staff', 'nq'],
  ])('has no violation for %s as %s', async (audience, to) => {
    const { db } = await imported(EXAMPLES);
    const found = await findings(inputOf(await exported(db, audience, { to })));
    expect(found.map(({ rule }) => rule).sort()).toEqual([
      'tied-to-no-copy',
      'value-not-understood',
    ]);
  });
});
