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

// In a form that takes one of several fields, filling one empties the others, with those that follow them by commas.
for (const form of document.querySelectorAll("form[data-one-of]")) {
  const groups = form.dataset.oneOf.split(" ").map((group) => group.split(","));
  form.addEventListener("input", ({ target }) => {
    if (!target.value || !groups.some(([first]) => first === target.name)) return;
    for (const name of groups.filter((group) => !group.includes(target.name)).flat()) form.elements[name].value = "";
  });
}
