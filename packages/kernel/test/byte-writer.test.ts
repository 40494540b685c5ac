import { ByteWriter } from '@hassekit/kernel/internal';
import fc from 'fast-check';

it('writes the UTF-8 of all that is put, however long and however much', () => {
  const runs = fc.record({
    text: fc.string({ unit: 'grapheme', maxLength: 20 }),
    stretch: fc.constantFrom(1, 1, 30, 9000),
    times: fc.constantFrom(0, 1, 3, 2500),
    way: fc.constantFrom('put', 'putEach', 'putText'),
    takes: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(runs, { maxLength: 6 }), (all) => {
      const writer = new ByteWriter();
      const taken: Buffer[] = [];
      let expected = '';
      for (const { way, takes, stretch, ...run } of all) {
        const text = run.text.repeat(stretch);
        const times = stretch > 30 ? Math.min(run.times, 3) : run.times;
        const piece = writer.piece(text);
        if (way === 'putEach')
          writer.putEach(Int32Array.of(piece), new Int32Array(times), 0, times);
        for (let i = 0; i < times && way !== 'putEach'; i++)
          if (way === 'put') writer.put(piece);
          else writer.putText(text);
        expected += text.repeat(times);
        if (takes) taken.push(Buffer.from(writer.take()));
      }
      return Buffer.concat([...taken, writer.take()]).equals(Buffer.from(expected));
    }),
  );
});
