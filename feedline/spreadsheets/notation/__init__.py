"""How people write units, numbers, figures and labels. Each function looks at one text, and at nothing around it."""
