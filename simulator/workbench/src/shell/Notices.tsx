import { keepingFault } from "../project/keeping";
import { engineFault } from "../project/machine";
import { saveProject } from "../project/saving";
import { IconButton } from "../ui/IconButton";
import { dismiss, type Notice, notices } from "../ui/notices";

function NoticeBox({ notice }: { notice: Notice }) {
  const { text, isError, action } = notice;
  const act = () => {
    dismiss(notice);
    action?.run();
  };
  return (
    <div class={isError ? "notice error" : "notice"} role={isError ? "alert" : undefined}>
      <p>{text}</p>
      {action && <button onClick={act}>{action.label}</button>}
      <IconButton icon="close" label="Dismiss" onClick={() => dismiss(notice)} />
    </div>
  );
}

export function Notices() {
  return (
    <section class="notices" aria-label="Notices" aria-live="polite">
      {notices.value.map((notice) => (
        <NoticeBox key={notice.text} notice={notice} />
      ))}
    </section>
  );
}

/** What is wrong with the browser stays in view for as long as it is so. */
export function Faults() {
  return (
    <>
      {engineFault.value !== undefined && (
        <div class="banner" role="alert">
          <p>{engineFault.value}</p>
        </div>
      )}
      {keepingFault.value !== undefined && (
        <div class="banner" role="alert">
          <p title={keepingFault.value}>
            This browser cannot keep your work, so it will be lost when you close the page.
          </p>
          <button onClick={() => void saveProject()}>Save the project</button>
        </div>
      )}
    </>
  );
}
