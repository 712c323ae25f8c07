import { webAddress } from './web-address';

/** An IRI as text. It is a link only if it is an http(s) one. */
export function Iri({ iri }: { iri: string }) {
  const url = webAddress(iri);
  if (!url) return iri;
  return (
    <a className="web-link" href={url.href} target="_blank" rel="noreferrer">
      {iri}
    </a>
  );
}
