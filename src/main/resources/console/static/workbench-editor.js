// CodeMirror as the workbench uses it: marks in the margin, one lit line, and completion.
'use strict';

class Editor {
  #marks = [];
  #lit = null;

  constructor(element, text, options) {
    this.code = CodeMirror(element, {
      value: text,
      theme: 'posta',
      lineNumbers: true,
      screenReaderLabel: element.dataset.label,
      // Tab leaves the editor, so that the keyboard is never trapped.
      extraKeys: {'Tab': false, 'Shift-Tab': false},
      ...options,
    });
    if (options.lineWrapping) {
      // The rest of a wrapped line stays under its key, since indentation is YAML's structure.
      this.code.on('renderLine', (code, line, drawn) => {
        const indent = Math.max(line.text.search(/\S/), 0) + 4;
        drawn.style.textIndent = `-${indent}ch`;
        drawn.style.paddingLeft = `calc(${indent}ch + 4px)`;
      });
    }
    new ResizeObserver(() => this.code.refresh()).observe(element);
  }

  get text() {
    return this.code.getValue();
  }

  /** Lights a line, counted from 1. Without a line, none is lit. */
  light(line, className) {
    if (this.#lit) {
      this.code.removeLineClass(this.#lit, 'background', className);
    }
    this.#lit = line ? this.code.addLineClass(line - 1, 'background', className) : null;
  }

  reveal(line) {
    this.code.scrollIntoView({line: Math.min(line - 1, this.code.lastLine()), ch: 0}, 120);
  }

  /** Each finding is {line, column, severity, message}. Of those on one line, the first is drawn. */
  mark(findings) {
    this.#marks.splice(0).forEach((mark) => mark.clear());
    this.code.clearGutter('margin');
    const markers = new Map();
    for (const finding of findings) {
      const line = Math.min(finding.line - 1, this.code.lastLine());
      if (markers.has(line)) {
        markers.get(line).title += `\n${finding.message}`;
        continue;
      }
      const marker = document.createElement('div');
      marker.className = `marker ${finding.severity}`;
      marker.textContent = finding.severity === 'error' ? '●' : '▲';
      marker.title = finding.message;
      markers.set(line, marker);
      this.code.setGutterMarker(line, 'margin', marker);
      const ch = Math.max(finding.column - 1, 0);
      const word = this.code.getLine(line).slice(ch).match(/^\s*\S*/)[0];
      this.#marks.push(this.code.markText({line, ch}, {line, ch: ch + word.length},
          {className: `faulty ${finding.severity}`}));
    }
  }

  /** The function gets a line and a column, and promises the server's completion. */
  completeWith(ask) {
    const hint = async () => {
      const to = this.code.getCursor();
      const {typed, choices} = await ask(to.line + 1, to.ch + 1);
      const list = choices.map((choice) => ({text: choice.text, render: (item) => Editor.#draw(item, choice)}));
      // With nothing left to add, Enter must start a new line.
      const done = list.length === 1 && list[0].text === typed;
      return {list: done ? [] : list, from: CodeMirror.Pos(to.line, to.ch - typed.length), to};
    };
    const show = () => this.code.showHint({hint, completeSingle: false, closeCharacters: /[\s()[\]{};,]/});
    this.code.addKeyMap({'Ctrl-Space': show});
    this.code.on('inputRead', (code, change) => {
      const before = code.getLine(change.from.line).slice(0, code.getCursor().ch);
      if (change.origin === '+input' && !code.state.completionActive && /^[^#]*([\p{L}$.']|\| )$/u.test(before)) {
        show();
      }
    });
  }

  static #draw(item, choice) {
    const note = document.createElement('span');
    note.textContent = choice.note;
    item.title = choice.note;
    item.append(choice.text, note);
  }
}
