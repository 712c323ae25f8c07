import type { Section } from '../bench';
import { EL_GALEN } from '../classifying';
import { entryFor, shortName } from '../corpus';
import { explainOnce, type Explained } from '../justifying';
import { runKonclude } from '../konclude';
import { asOwlXml } from '../owl-xml';
import { median, sum } from '../../support/statistics';
import { atLeast, count, duration, factor, type Row } from '../table';

const PULI = { name: 'PULi', speedUp: 5 };
const WORKBENCH = { name: 'workbench', speedUp: 25 };

export const section: Section = {
  title: 'All justifications',
  async measure(bench) {
    const recorded = bench.corpus.peerTimes();
    const chosen = recorded.filter((each) => bench.wants(each.file));
    const owlXml = await asOwlXml(bench, bench.corpus.path(EL_GALEN));
    const answers = new Map<string, Explained[]>();
    const runs = await bench.alternating([
      async () => (await runKonclude(bench, owlXml)).reasonMs,
      ...chosen.map(({ file }) => async () => {
        answers.set(file, await explainOnce(bench, file));
        return sum(answers.get(file)!.map(({ allMs }) => allMs));
      }),
    ]);
    const [koncludeMs, ...ownMs] = runs.map(median);
    const scale = koncludeMs / entryFor(EL_GALEN, recorded).koncludeMs;
    const rows = chosen.map(({ file, peer, totalMs }, at): Row => {
      const { name, speedUp } = peer.includes(PULI.name) ? PULI : WORKBENCH;
      const explained = answers.get(file)!;
      return [
        shortName(file),
        count(explained.length),
        count(sum(explained.map((each) => each.count))),
        duration(ownMs[at]),
        `${name}, ${duration(totalMs * scale)}`,
        atLeast((totalMs * scale) / ownMs[at], speedUp, factor),
      ];
    });
    return {
      columns: ['Ontology', 'Queries', 'Justifications', 'Talon', 'Peer', 'Speed-up'],
      rows,
      note: `The peers' recorded times are scaled by ${factor(scale)}.`,
    };
  },
};
