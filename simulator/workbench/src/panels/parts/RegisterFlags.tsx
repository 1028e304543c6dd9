import type { Register } from "../../engine/protocol";

/** "I" for the register that the debugger calls $I. */
export const letterOf = ({ id }: Register) => id.replace("$", "").toUpperCase();

export function RegisterFlag({ register }: { register: Register }) {
  return <b class={`flag flag-${letterOf(register).toLowerCase()}`}>{letterOf(register)}</b>;
}

/** The letters of the address registers that point to a position. */
export function RegisterFlags({ registers, address }: { registers: readonly Register[]; address: number }) {
  const here = registers.filter((register) => register.address === address && register.id.startsWith("$"));
  if (here.length === 0) return null;
  return (
    <span class="flags" aria-hidden="true">
      {here.map((register) => (
        <RegisterFlag key={register.id} register={register} />
      ))}
    </span>
  );
}
