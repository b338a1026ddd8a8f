// Explains a method mismatch as the compiler does, with `have` and `want`, and suggests a fix.
import { type Code, codeText } from '../../model/code.ts';
import type { Inline } from '../../model/prose.ts';
import { type CodeStyle, methodCode, typeCode } from '../../types/code.ts';
import { methodSignature } from '../../types/members.ts';
import type { MethodMismatch } from '../../types/mismatch.ts';
import { partsOf } from '../../types/type.ts';
import { code, say } from './wording.ts';

export interface Explained {
  have?: Code;
  want: Code;
  fix: Inline[];
}

export function explainMismatch(mismatch: MethodMismatch, typeName: string, style: CodeStyle): Explained {
  const { have, want, positions = [], reason } = mismatch;
  const wantCode = methodCode(want.name, want.type, style, positions);
  const fix = fixFor(mismatch, typeName, style);
  if (!have?.isMethod || reason === 'defined-from' || reason === 'ambiguous-method') return { want: wantCode, fix };
  if (reason === 'unexported-method') {
    const qualified = ({ file }: typeof want | typeof have): Code => [
      ['differs', `${style.fullPaths ? JSON.stringify(file.package.path) : file.package.source.name}.`],
      ...wantCode,
    ];
    return distinct({ have: qualified(have), want: qualified(want), fix });
  }
  return distinct({ have: methodCode(have.name, methodSignature(have), style, positions), want: wantCode, fix });

  /** Falls back on full paths if two packages of one name make `have` and `want` read the same. */
  function distinct(explained: Required<Explained>): Explained {
    const same = codeText(explained.have) === codeText(explained.want);
    return same && !style.fullPaths ? explainMismatch(mismatch, typeName, { ...style, fullPaths: true }) : explained;
  }
}

function fixFor(mismatch: MethodMismatch, typeName: string, style: CodeStyle): Inline[] {
  const { have, want, rival } = mismatch;
  const method = code(want.name);
  const type = code(typeName);
  switch (mismatch.reason) {
    case 'result-type':
    case 'parameter-type':
    case 'twin-interface':
      return varianceFix(mismatch, style);
    case 'unexported-method':
      return say`${method} is unexported, so only package ${code(want.file.package.source.name)} can declare the one that the interface asks for. Embed the interface or a type that implements it, or export the method.`;
    case 'ambiguous-method':
      return say`${code(have!.via.join('.'))} and ${code(rival!.via.join('.'))} both supply ${method} at the same depth, so neither is promoted. Declare ${method} on ${type}, and call the one that you mean.`;
    case 'defined-from':
      return say`${type} is defined from ${code(have!.owner?.name ?? 'another type')}, and a defined type does not get that type's methods. Make it an alias, or embed the type in a struct.`;
    case 'generic-method':
      return say`${method} has type parameters of its own, so it implements nothing. Add a plain method: rename the generic one, and call it from a ${method} that has the wanted signature.`;
    case 'signature':
      return say`Give ${method} the wanted signature, or wrap ${type} in a type that has it.`;
    case 'missing-method':
      return have
        ? say`${method} is a field of ${type}, not a method. Rename the field, and add the method.`
        : say`Add the method ${method} to ${type}, or to a type that wraps it.`;
  }
}

function varianceFix({ reason, have, want, positions }: MethodMismatch, style: CodeStyle): Inline[] {
  const had = code(typeCode(partsOf(methodSignature(have!))[positions![0]], style));
  const wanted = code(typeCode(partsOf(want.type)[positions![0]], style));
  if (reason === 'result-type') {
    return say`Results must be identical: Go has no covariance, so ${had} does not stand for ${wanted}. Return ${wanted}, or wrap the type in one that does.`;
  }
  if (reason === 'parameter-type') {
    return say`Parameters must be identical, and ${had} is not ${wanted}, though one could be assigned to the other. Take ${wanted}, or give the interface a type parameter.`;
  }
  return say`${had} and ${wanted} have the same methods, but are different types. Share one of them, make both aliases of an unnamed interface, or use a type parameter.`;
}
