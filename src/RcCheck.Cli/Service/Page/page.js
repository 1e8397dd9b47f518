import { Refusal, ask, upload, useKey } from './api.js';
import { byId, count, element, save } from './dom.js';
import * as editor from './editor.js';
import { Job, fileOf } from './job.js';
import * as report from './report.js';
import * as sidebar from './sidebar.js';

const pageOrJson = { html: 'Web page', markdown: 'Markdown', json: 'JSON' };
const views = {
  report: {
    title: 'Report',
    working: 'Checking…',
    formats: { html: 'Web page', markdown: 'Markdown', csv: 'Spreadsheet (CSV)', json: 'JSON (baseline)', sarif: 'SARIF' },
  },
  loads: { title: 'Load summary', working: 'Analyzing…', formats: pageOrJson },
  rating: { title: 'Load rating', working: 'Rating the floors…', formats: pageOrJson },
};
const verdicts = { pass: 'passes', fail: 'fails', incomplete: 'is incomplete' };
const decisions = { pass: 'go', fail: 'no-go', incomplete: 'undecided' };

let job = new Job();
let view = 'report';
let running = new AbortController();
let codeNames = new Map();
let examples = [];

function say(text, kind = '') {
  Object.assign(byId('status'), { textContent: text, className: kind });
}

/** Shows the report, the loads, the rating or the editor, and drops whatever was on its way. */
function turnTo(wanted) {
  running.abort();
  running = new AbortController();
  report.clear();
  if (wanted !== 'editor' && (wanted !== view || byId('format').length === 0)) {
    byId('format').replaceChildren(...Object.entries(views[wanted].formats).map(([value, name]) => new Option(name, value)));
  }
  view = wanted;
  document.querySelectorAll('[data-view]').forEach(button => button.setAttribute('aria-current', button.dataset.view === view));
  byId('welcome').hidden = job.files.length > 0;
  byId('toolbar').hidden = !job.building;
  byId('editor').hidden = view !== 'editor';
  byId('report').hidden = view === 'editor' || !job.building;
  byId('saving').hidden = byId('filters').hidden = true;
}

function request(format, signal) {
  if (view === 'loads') {
    const files = job.files.filter(file => !['baseline', 'waivers', 'amendments'].includes(file.role));
    return upload('v1/loads', files, [['format', format], ...(job.codes ?? []).slice(0, 1).map(code => ['code', code])], signal);
  }
  const parameters = [['format', format], ...(job.codes ?? []).map(code => ['code', code])];
  if (view === 'rating') {
    return upload('v1/ratings', job.files.filter(file => !['baseline', 'waivers'].includes(file.role)), parameters, signal);
  }
  parameters.push(['all', byId('all').checked], ...(job.pour ? [['pour', job.pour]] : []));
  return upload('v1/checks', job.files, parameters, signal);
}

async function check(wanted = view === 'editor' ? 'report' : view) {
  turnTo(wanted);
  listProblems([]);
  const objection = job.objection();
  if (objection !== null) return say(objection);
  const { signal } = running;
  say(views[wanted].working);
  try {
    const outline = await (await upload('v1/outlines', job.files, [], signal)).json();
    if (!outline.diagnostics.some(each => each.severity === 'error') && !outline.pours.includes(job.pour)) job.pour = '';
    sidebar.showChoices(job, outline);
    const response = await request('html', signal);
    await report.show(await response.blob(), views[wanted].title, codeNames);
    signal.throwIfAborted();
    acceptDrops(report.page());
    listProblems(outline.diagnostics);
    byId('problems').open = job.hasUnreadTables(outline.tables);
    byId('saving').hidden = false;
    byId('filters').hidden = !report.hasItems();
    announce(response.headers);
  } catch (error) {
    if (!signal.aborted) explain(error);
  }
}

function announce(headers) {
  const [verdict, name] = [headers.get('RcCheck-Verdict'), job.building.name];
  if (!verdict) return say(`${views[view].title} of ${name}`);
  say(job.pour ? `Pour ${job.pour} is ${decisions[verdict]}` : `${name} ${verdicts[verdict]}`, verdict);
}

function explain(error) {
  // A browser reports an upload that is cut off at the size limit as it does a service that is down.
  if (!(error instanceof Refusal)) return say('The service did not answer. It may have stopped, or the files may be too large.', 'error');
  if (error.status === 401) {
    say(byId('key').value ? 'That key was not accepted.' : 'Enter the access key to go on.', 'error');
    byId('key-form').hidden = false;
    return byId('key').focus();
  }
  const errors = error.diagnostics.filter(each => each.severity === 'error');
  const outcome = view === 'loads' ? 'No summary' : 'Not checked';
  if (errors.length === 0) return say(`${outcome}: ${error.message}.`, 'error');
  say(`${outcome}: mend ${errors.length === 1 ? 'this error' : `these ${errors.length} errors`}, then check again.`, 'error');
  listProblems(error.diagnostics);
  const first = errors.find(each => job.find(each.file)?.isText);
  if (first) edit(job.find(first.file), first);
}

function listProblems(diagnostics) {
  const [errors, warnings] = ['error', 'warning'].map(severity => diagnostics.filter(each => each.severity === severity));
  const box = Object.assign(byId('problems'), { hidden: errors.length + warnings.length === 0, open: errors.length > 0 });
  const counts = [errors.length && count(errors.length, 'error'), warnings.length && count(warnings.length, 'warning')];
  box.firstElementChild.textContent = `${counts.filter(Boolean).join(' and ')} in the input`;
  box.lastElementChild.replaceChildren(...[...errors, ...warnings].map(each => {
    const file = job.find(each.file);
    const place = each.sheet ? `${each.file}, sheet ${each.sheet}, row ${each.line}` : `${each.file}, line ${each.line}`;
    const link = file?.isText ? element('button', { className: 'link', onclick: () => edit(file, each) }, place) : `${place}:`;
    return element('li', { className: each.severity }, link, ` ${each.message}`);
  }));
}

function edit(file, place) {
  if (!file?.isText) return say('This file cannot be edited here. Mend it in the program that made it, and drop it again.', 'error');
  if (byId('status').className !== 'error') say('');
  turnTo('editor');
  editor.open(file);
  editor.focus(place);
}

function mayLose(files) {
  const edited = files.filter(file => file.isEdited).map(file => file.name);
  return edited.length === 0 || confirm(`Your changes to ${edited.join(' and ')} have not been downloaded. Discard them?`);
}

async function filesChanged() {
  sidebar.showFiles(job, {
    edit,
    remove(file) {
      if (!mayLose([file])) return;
      job.remove(file);
      byId('picker').focus();
      filesChanged();
    },
    recast(file, role) {
      file.role = role;
      filesChanged();
    },
  });
  await check();
  if (job.building) document.querySelector('main').scrollIntoView({ block: 'start' });
}

async function addFiles(chosen) {
  const files = await Promise.all([...chosen].map(async file => fileOf(file.name, await file.arrayBuffer()))).catch(() => null);
  if (!files) return say('That could not be read. If it is a folder, open it and drop the files that are in it.', 'error');
  if (files.length === 0 || !mayLose(job.displacedBy(files))) return;
  if (byId('example').value && files.some(file => file.role === 'building')) {
    job.files = job.files.filter(file => !file.isExample);
    byId('example').value = '';
  }
  job.add(files);
  await filesChanged();
}

async function openExample(name) {
  const example = examples.find(each => each.file === name);
  if (!example || !mayLose(job.files)) return;
  byId('example').value = name;
  const fetched = async path => ({ ...fileOf(path, await (await ask(`examples/${path}`)).arrayBuffer()), isExample: true });
  const files = await Promise.all([example.file, ...example.tables].map(fetched));
  if (byId('example').value !== name) return;
  job = new Job();
  job.add(files);
  await filesChanged();
}

async function download() {
  const format = byId('format').value;
  const kind = view === 'report' ? job.pour || 'report' : view;
  const name = `${job.building.name.replace(/\.[^.]*$/, '')}.${kind}.${format === 'markdown' ? 'md' : format}`;
  save(await (await request(format)).blob(), name);
}

function acceptDrops(page) {
  const carriesFiles = event => event.dataTransfer.types.includes('Files');
  page.addEventListener('dragover', event => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    document.body.classList.add('dragging');
  });
  page.addEventListener('dragleave', () => document.body.classList.remove('dragging'));
  page.addEventListener('drop', event => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    document.body.classList.remove('dragging');
    addFiles(event.dataTransfer.files);
  });
}

async function connect() {
  codeNames = new Map((await (await ask('v1/codes')).json()).map(code => [code.id, code.name]));
  sidebar.offerCodes(codeNames);
  byId('key-form').hidden = true;
}

async function listExamples() {
  examples = await (await ask('examples')).json();
  const label = file => file.replace('.yaml', '').replaceAll('-', ' ').replace(/\b\w/g, letter => letter.toUpperCase());
  byId('example').append(...examples.map(({ file }) => new Option(label(file), file)));
}

const listed = listExamples().catch(explain);
connect().catch(explain);
acceptDrops(document);
editor.listen({
  edited: () => say('Changed since it was last checked.'),
  finished() {
    document.querySelector('[data-view="report"]').focus();
    check();
  },
});

byId('key-form').onsubmit = event => {
  event.preventDefault();
  useKey(byId('key').value);
  connect().then(() => check()).catch(explain);
};
byId('picker').onchange = ({ target }) => {
  addFiles(target.files);
  target.value = '';
};
byId('example').onchange = ({ target }) => openExample(target.value).catch(explain);
byId('try').onclick = () => listed.then(() => openExample(examples[0]?.file)).catch(explain);
byId('codes').onchange = () => {
  job.codes = sidebar.tickedCodes();
  check();
};
byId('pour').onchange = ({ target }) => {
  job.pour = target.value;
  check('report');
};
byId('all').onchange = () => check('report');
byId('download').onclick = () => download().catch(explain);
byId('print').onclick = report.print;
document.querySelector('nav').onclick = ({ target: { dataset } }) => {
  if (dataset.view === 'editor') edit(job.files.includes(editor.current()) ? editor.current() : job.building);
  else if (dataset.view) check(dataset.view);
};
addEventListener('beforeunload', event => {
  if (job.hasEdits) event.preventDefault();
});
