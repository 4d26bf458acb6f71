// Conveniences only. The buttons stay hidden without this script, and the pages work all the same.
for (const button of document.querySelectorAll("[data-print]")) {
  button.hidden = false;
  button.addEventListener("click", () => window.print());
}

for (const button of document.querySelectorAll("[data-copy]")) {
  const source = document.getElementById(button.dataset.copy);
  const label = button.textContent;
  button.hidden = false;
  button.addEventListener("click", async () => {
    getSelection().selectAllChildren(source);
    try {
      await navigator.clipboard.writeText(source.textContent);
    } catch {
      return; // Plain HTTP has no clipboard. The text is selected, ready for the keyboard.
    }
    button.textContent = button.dataset.done;
    setTimeout(() => (button.textContent = label), 2000);
  });
}

// data-one-of="a,b c,d" lists groups of fields that exclude each other.
// Typing in the first field of a group empties the other groups.
for (const form of document.querySelectorAll("form[data-one-of]")) {
  const groups = form.dataset.oneOf.split(" ").map((group) => group.split(","));
  form.addEventListener("input", ({ target }) => {
    const leadsAGroup = groups.some(([first]) => first === target.name);
    if (!target.value || !leadsAGroup) return;
    const otherGroups = groups.filter((group) => !group.includes(target.name));
    for (const name of otherGroups.flat()) form.elements[name].value = "";
  });
}
