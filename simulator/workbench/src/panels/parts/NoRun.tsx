export function NoRun() {
  return <p class="empty">There is no program in the machine yet.</p>;
}
