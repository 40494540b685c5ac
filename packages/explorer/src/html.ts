import { escapeHtml } from '@hassekit/render/internal';

/** Markup that is safe as it is. */
export class Html {
  constructor(readonly source: string) {}
}

type Content = Html | string | number | false | undefined | readonly Content[];

/** A template whose values are escaped, unless they are {@link Html}. False leaves nothing. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Html {
  const source = parts.map((part, i) => part.replace(/\n\s+/g, '\n') + sourceOf(values[i]));
  return new Html(source.join(''));
}

function sourceOf(content: Content): string {
  if (content instanceof Html) return content.source;
  if (typeof content === 'object') return content.map(sourceOf).join('');
  return content === false || content === undefined ? '' : escapeHtml(String(content));
}
