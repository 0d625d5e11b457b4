// Everything that reaches the page goes through here as text, never as markup.

export const byId = id => document.getElementById(id);

export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export const number = value => value.toLocaleString("en");

export const counted = (count, one, many = one + "s") => `${number(count)} ${count === 1 ? one : many}`;

export function notify(text, isError) {
  byId("notice").className = isError ? "error" : "";
  byId("notice-text").textContent = text;
  byId("notice").hidden = !text;
}

/** The action as an event handler that shows what goes wrong. */
export const reporting = action => async event => {
  if (event?.type === "submit") event.preventDefault();
  try {
    await action(event);
  } catch (failure) {
    notify(failure.message, true);
  }
};
