import { Icon, type IconName } from "./Icon";

interface Props {
  icon: IconName;
  label: string;
  disabled?: boolean;
  onClick: () => unknown;
}

export function IconButton({ icon, label, disabled, onClick }: Props) {
  return (
    <button class="quiet square" aria-label={label} title={label} disabled={disabled} onClick={() => void onClick()}>
      <Icon name={icon} />
    </button>
  );
}
