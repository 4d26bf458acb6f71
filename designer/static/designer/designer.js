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
// Typing in the first field of a group empties the other groups, but for the fields that it shares with them.
for (const form of document.querySelectorAll("form[data-one-of]")) {
  const groups = form.dataset.oneOf.split(" ").map((group) => group.split(","));
  form.addEventListener("input", ({ target }) => {
    const ownGroup = groups.find(([first]) => first === target.name);
    if (!target.value.trim() || !ownGroup) return;
    const others = groups.flat().filter((name) => !ownGroup.includes(name));
    for (const name of others) form.elements[name].value = "";
  });
}

// The channels that the form suggests are those of the plan that it was sent with.
document.getElementById("id_channel_plan")?.addEventListener("input", () => {
  document.getElementById("id_channels").placeholder = "";
});
