// The search follows LCM (Uno, Kiyomi and Arimura, 2004): prefix-preserving closure extension.
//
// A concept's children come from adding one *candidate* attribute and closing. The child that adds
// rank r passes on only candidates below r, and is *canonical* if its closure gains nothing above
// r. Every concept is the canonical child of exactly one other, so each is found once.
//
// Each concept on the current path has a level: its own reduced table. A level numbers its live
// attributes afresh, in rank order; candidates come first, then *guards*, the higher ranks that are
// kept only for the test of canonicity. Rows that agree on the candidates are merged into one, with
// the sum of their weights and the intersection of their guards.
//
// A candidate whose closure gains a higher attribute g is *blocked by* g. Below a child that can
// never add g it cannot be part of any concept, so that child's table drops it.
import { IntList } from '../memory';
import { Excerpt } from './excerpt';
import { ListLevel } from './list-level';
import { WideLevel } from './wide-level';
import { WordLevel } from './word-level';

enum Kind {
  Word,
  Wide,
  List,
}

/** What all levels of a search share. Tests lower the widths. */
@unmanaged
export class Settings {
  constructor(
    public minSupport: i32,
    /** The most live attributes for rows of one word, and of two. */
    public wordWidth: i32,
    public wideWidth: i32,
  ) {}
}

/** A concept's reduced table, of the kind that suits its width, and a cursor over its canonical, frequent children. */
@unmanaged
export class Level {
  private kind: Kind = Kind.Word;
  private word: WordLevel;
  private wide: WideLevel | null = null;
  private list: ListLevel | null = null;
  private next: Level | null = null;

  constructor(
    private settings: Settings,
    public above: Level | null,
  ) {
    this.word = new WordLevel(settings.minSupport);
  }

  /** The number of objects of the current child. */
  @inline
  get support(): i32 {
    if (this.kind === Kind.Word) return this.word.support;
    return this.kind === Kind.Wide ? this.asWide().support : this.asList().support;
  }

  /** The rank of the attribute that made the current child. */
  @inline
  get generator(): i32 {
    if (this.kind === Kind.Word) return this.word.generator;
    return this.kind === Kind.Wide ? this.asWide().generator : this.asList().generator;
  }

  /** The level that {@link descend} loads. */
  @inline
  get below(): Level {
    if (this.next === null) this.next = new Level(this.settings, this);
    return changetype<Level>(this.next);
  }

  load(excerpt: Excerpt): void {
    if (excerpt.liveCount <= this.settings.wordWidth) {
      this.kind = Kind.Word;
      this.word.load(excerpt);
    } else if (excerpt.liveCount <= this.settings.wideWidth) {
      this.becomeWide().load(excerpt);
    } else {
      this.kind = Kind.List;
      if (this.list === null) this.list = new ListLevel(this.settings.minSupport);
      this.asList().load(excerpt);
    }
  }

  /** Moves to the next child, by ascending generator. False when none is left. */
  @inline
  nextChild(): bool {
    if (this.kind === Kind.Word) return this.word.nextChild();
    return this.kind === Kind.Wide ? this.asWide().nextChild() : this.asList().nextChild();
  }

  /** Moves to just before the first child whose generator is `rank` or more. */
  seek(rank: i32): void {
    if (this.kind === Kind.Word) this.word.seek(rank);
    else if (this.kind === Kind.Wide) this.asWide().seek(rank);
    else this.asList().seek(rank);
  }

  /** Appends the ranks that the current child adds to the intent, in no order. */
  @inline
  addedRanks(out: IntList): void {
    if (this.kind === Kind.Word) this.word.addedRanks(out);
    else if (this.kind === Kind.Wide) this.asWide().addedRanks(out);
    else this.asList().addedRanks(out);
  }

  /** Loads the current child's table into the level below. False if it has no candidates. */
  @inline
  descend(): bool {
    if (this.kind !== Kind.Word)
      return this.kind === Kind.Wide ? this.descendWide() : this.descendList();
    const candidates = this.word.childCandidates();
    if (candidates === 0) return false;
    const below = this.below;
    below.kind = Kind.Word;
    below.word.take(this.word, candidates);
    return true;
  }

  private descendWide(): bool {
    const wide = this.asWide();
    const liveCount = wide.chooseLive();
    if (liveCount === 0) return false;
    const below = this.below;
    if (liveCount > this.settings.wordWidth) below.becomeWide().take(wide);
    else {
      below.kind = Kind.Word;
      wide.narrowInto(below.word);
    }
    return true;
  }

  private descendList(): bool {
    const list = this.asList();
    if (!list.chooseLive()) return false;
    this.below.load(list.excerpt);
    return true;
  }

  private becomeWide(): WideLevel {
    this.kind = Kind.Wide;
    if (this.wide === null) this.wide = new WideLevel(this.settings.minSupport);
    return this.asWide();
  }

  @inline
  private asWide(): WideLevel {
    return changetype<WideLevel>(this.wide);
  }

  @inline
  private asList(): ListLevel {
    return changetype<ListLevel>(this.list);
  }
}
