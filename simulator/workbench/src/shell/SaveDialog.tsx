import { projectName } from "../project/keeping";
import { machine } from "../project/machine";
import { projectEnding } from "../project/packing";
import { project } from "../project/project";
import { saveEverything, saveProject } from "../project/saving";
import { Products, SaveButton, useProducts } from "../setup/Products";
import { Dialog } from "../ui/Dialog";
import { download } from "../ui/download";
import { complain } from "../ui/notices";

export function SaveDialog() {
  const products = useProducts();
  const labelOf = (place: string) => machine.value?.places.find(({ id }) => id === place)?.label ?? "";
  return (
    <Dialog title="Save">
      <h3>All together</h3>
      <ul class="save-list">
        <SaveButton
          name={projectName.value + projectEnding}
          about="The project, to open here again"
          save={saveProject}
        />
        <SaveButton
          name={`${projectName.value}.zip`}
          about="Every file below"
          save={() => saveEverything(products).catch(complain)}
        />
      </ul>
      <h3>Made by the run</h3>
      <Products products={products} />
      <h3>The project's files</h3>
      <ul class="save-list">
        {project.value.files.map(({ name, content, place }) => (
          <SaveButton name={name} about={labelOf(place)} save={() => download(name, content)} />
        ))}
      </ul>
    </Dialog>
  );
}
