// What users wrote reaches the page only through textContent.
'use strict';

const PAGE = 100, MOST = 1000, REFRESH_MS = 1000;
const WHEN = { month: 'short', day: 'numeric', hour: '2-digit', minute: '2-digit', hourCycle: 'h23' };
const $ = id => document.getElementById(id);
const rows = new Map();
let take = PAGE, latestRefresh = 0;

async function ask(method, path, body) {
  const token = sessionStorage.getItem('token');
  const answer = await fetch(path, { method, body, headers: token ? { Authorization: `Bearer ${token}` } : {} });
  if (!answer.ok) {
    const problem = await answer.json().catch(() => ({}));
    throw Object.assign(new Error(problem.detail ?? answer.statusText), { status: answer.status });
  }
  return answer;
}

function say(text, isBad = false) {
  $('message').textContent = text;
  $('message').classList.toggle('bad', isBad);
}

function duration(seconds) {
  if (seconds < 99.5) return `${Math.max(1, Math.round(seconds))} s`;
  return seconds < 5970 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

const count = number => number.toLocaleString('en');
const hasEnded = job => job.state !== 'queued' && job.state !== 'running';

async function act(work) {
  try {
    await work();
  } catch (error) {
    say(error.message, true);
    if (error.status === 401) $('sign-in').hidden = false;
  }
  await refresh();
}

function newRow(job) {
  const row = $('row').content.firstElementChild.cloneNode(true), path = `v1/jobs/${encodeURIComponent(job.id)}`;
  row.querySelector('.report').href = `${path}/report`;
  row.querySelector('.download').href = `${path}/results.zip`;
  row.querySelector('.cancel').onclick = () => act(async () => {
    await ask('POST', `${path}/cancel`);
    say(`${job.name} is cancelled. Its finished chunks are kept.`);
  });
  row.querySelector('.delete').onclick = () => confirm(`Delete ${job.name} with its results?`) && act(async () => {
    await ask('DELETE', path);
    say(`${job.name} is deleted.`);
  });
  return row;
}

function fill(row, job) {
  const submitted = new Date(job.submitted).toLocaleString([], WHEN);
  const troubles = Object.entries(job.statuses ?? {}).filter(([status, number]) => status !== 'ok' && number > 0);
  const texts = {
    '.name': job.name, '.id': job.id, '.reason': job.reason ?? '', '.submitted': submitted, '.priority': `${job.priority}`,
    '.state': job.state, '.percent': `${Math.floor(100 * job.chunks_done / job.chunks)} %`,
    '.left': job.seconds_left === null ? '' : duration(job.seconds_left), '.rows': count(job.rows),
    '.statuses': troubles.map(([status, number]) => `${count(number)} ${status}`).join('\n'),
    '.warnings summary': `${job.warnings.length} warning${job.warnings.length === 1 ? '' : 's'}`,
    '.warnings div': job.warnings.join('\n'),
  };
  for (const [selector, text] of Object.entries(texts)) {
    // Text that stays the same keeps its selection.
    if (row.querySelector(selector).textContent !== text) row.querySelector(selector).textContent = text;
  }
  const shown = {
    '.warnings': job.warnings.length > 0, '.report': job.chunks_done > 0, '.download': job.chunks_done > 0,
    '.cancel': !hasEnded(job), '.delete': hasEnded(job),
  };
  for (const [selector, isShown] of Object.entries(shown)) row.querySelector(selector).hidden = !isShown;
  Object.assign(row.querySelector('progress'), { max: job.chunks, value: job.chunks_done });
  Object.assign(row.dataset, { state: job.state, id: job.id });
}

function show(jobs) {
  const listed = new Set(jobs.map(job => job.id));
  for (const [id, row] of rows) {
    if (!listed.has(id) && rows.delete(id)) row.remove();
  }
  jobs.forEach((job, index) => {
    const row = rows.get(job.id) ?? newRow(job);
    rows.set(job.id, row);
    fill(row, job);
    // A row that is not moved keeps the focus.
    if ($('jobs').children[index] !== row) $('jobs').insertBefore(row, $('jobs').children[index] ?? null);
  });
  const unfinished = jobs.filter(job => !hasEnded(job)), left = unfinished.at(-1)?.seconds_left ?? null;
  $('summary').textContent = unfinished.length === 0 ? 'The queue is idle.'
    : unfinished.length === take ? `${take} or more jobs are unfinished.`
    : `${unfinished.length} unfinished${left === null ? '' : `, all done in about ${duration(left)}`}.`;
  $('empty').hidden = jobs.length > 0;
  $('more').hidden = jobs.length < take || take >= MOST;
}

async function refresh() {
  const own = ++latestRefresh;
  try {
    const jobs = await (await ask('GET', `v1/jobs?take=${take}`)).json();
    if (own === latestRefresh) show(jobs);
    $('main').hidden = false;
    $('offline').hidden = true;
  } catch (error) {
    const needsToken = error.status === 401;
    $('main').hidden ||= needsToken;
    $('sign-in').hidden &&= !needsToken;
    $('offline').hidden = needsToken && !sessionStorage.getItem('token');
    $('offline').textContent = error.status ? error.message : 'The server does not answer. Accepted jobs go on when it is back.';
  }
}

$('submit').onsubmit = async event => {
  event.preventDefault();
  const form = new FormData(), priority = $('priority').value;
  form.append('job', $('job').files[0]);
  for (const table of $('tables').files) form.append('tables', table);
  $('send').disabled = true;
  say('Uploading…');
  await act(async () => {
    const answer = await ask('POST', priority === '' ? 'v1/jobs' : `v1/jobs?priority=${Number(priority)}`, form);
    const job = await answer.json();
    say(answer.status === 201 ? `${job.name} is queued as ${job.id}.` : `${job.name} is there already, as ${job.id}.`);
    $('submit').reset();
  });
  $('send').disabled = false;
};

$('sign-in').onsubmit = event => {
  event.preventDefault();
  sessionStorage.setItem('token', $('token').value.trim());
  act(async () => {
    // Links cannot send a header, so they get a cookie that only reads.
    await ask('POST', 'session');
    $('sign-in').hidden = true;
    say('');
  });
};

$('more').onclick = () => {
  take = Math.min(MOST, take + PAGE);
  refresh();
};

(async function watch() {
  if (!document.hidden || rows.size === 0) await refresh();
  setTimeout(watch, REFRESH_MS);
})();
