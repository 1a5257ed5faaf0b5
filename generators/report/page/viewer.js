"use strict";

async function unpacked(text) {
  const bytes = Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).arrayBuffer();
}

/** The layout is that of `packed_mesh` in models.py. */
async function geometryOf(mesh) {
  const buffer = await unpacked(mesh);
  const [points, corners] = new Uint32Array(buffer, 0, 2);
  const box = new Float32Array(buffer, 8, 6);
  let corner = 0;
  const index = Uint32Array.from(new Int32Array(buffer, 32, corners), (step) => (corner += step));
  const levels = new Uint16Array(buffer, 32 + 4 * corners, 3 * points);
  const positions = Float32Array.from(levels, (level, i) => box[i % 3] + level * box[3 + (i % 3)]);
  const geometry = new THREE.BufferGeometry();
  geometry.setAttribute("position", new THREE.BufferAttribute(positions, 3));
  geometry.setIndex(new THREE.BufferAttribute(index, 1));
  geometry.computeVertexNormals();
  geometry.computeBoundingBox();
  return geometry;
}

const PICKED = 0xff9d1e;
const PICKED_SECTIONS = [PICKED, 0xffd166, 0xe06c00]; // so that the links of a chain can be told apart
const SECTION_TINTS = [0x8fb4d9, 0x9cc48a, 0xd99a92, 0xb3a0d1, 0x86c5be, 0xd9cf8a, 0xd9a8c4, 0xb9a58c];
const FASTEST = 12; // turns of the input in a second
const TRAVEL_TIME = 1100; // ms in which a part comes to its seat
const TURN_STEP = 0.15; // rad for an arrow key
const vector = (coordinates) => new THREE.Vector3(...coordinates);

function turned({ origin, axis }, angle) {
  const shift = (sense) => new THREE.Matrix4().makeTranslation(vector(origin).multiplyScalar(sense));
  return shift(1).multiply(new THREE.Matrix4().makeRotationAxis(vector(axis), angle)).multiply(shift(-1));
}

/** The offset from the seat, at a share of a path's length. */
function alongPath(path, share) {
  const corners = [[0, 0, 0], ...path].map(vector);
  const lengths = path.map((_, i) => corners[i].distanceTo(corners[i + 1]));
  let left = share * lengths.reduce((sum, length) => sum + length, 0);
  for (const [i, length] of lengths.entries()) {
    if (left < length) return corners[i].lerp(corners[i + 1], left / length);
    left -= length;
  }
  return corners.at(-1);
}

/** Give each piece, the largest first, the section tint that its neighbours have least. Gears in mesh never share one. */
function tint(pieces, meshes) {
  const volume = (box) => box.getSize(new THREE.Vector3()).toArray().reduce((product, side) => product * side);
  const inMesh = (a, b) => meshes.some((pair) => pair.includes(a.name) && pair.includes(b.name));
  const done = [];
  for (const piece of [...pieces].sort((a, b) => volume(b.homeBox) - volume(a.homeBox))) {
    const reach = piece.homeBox.clone().expandByScalar(1);
    const clashes = SECTION_TINTS.map(() => 0);
    for (const other of done) {
      const shared = volume(reach.clone().intersect(other.homeBox)) / volume(reach);
      clashes[SECTION_TINTS.indexOf(other.tint)] += inMesh(piece, other) ? 1e6 : shared && 1 + shared;
    }
    piece.tint = SECTION_TINTS[clashes.indexOf(Math.min(...clashes))];
    done.push(piece);
  }
}

/** The assembly in 3D. Set the fields of `state`, then call `update`. */
class Viewer {
  /** `lit` names instances and `hidden` parts. A `stage` is a step of the order, and a `setting` one of the controls. */
  state = { lit: [], hidden: new Set(), stage: null, setting: null, only: false, axis: null, cut: 0.5, flip: false, explode: 0, speed: 0 };
  turns = 0;
  pieces = [];
  /** The pieces that stand in the view, and those of them that are not hidden. */
  present = [];
  shown = [];

  constructor(holder, onPick) {
    // The buffer is kept, so that the model shows on a printed page.
    this.renderer = new THREE.WebGLRenderer({ antialias: true, alpha: true, stencil: true, preserveDrawingBuffer: true });
    this.renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
    this.renderer.localClippingEnabled = true;
    holder.append(this.renderer.domElement);
    // Where nothing is cut, the plane is moved out of the way, so that no shader is compiled twice.
    this.plane = new THREE.Plane();
    this.camera = new THREE.PerspectiveCamera(24);
    this.camera.up.set(0, 0, 1);
    const lamp = new THREE.DirectionalLight(0xffffff, 1.7);
    lamp.position.set(-0.5, 0.7, 1);
    this.camera.add(lamp, lamp.target);
    const sky = new THREE.HemisphereLight(0xffffff, 0x70747a, 1.6);
    sky.position.set(0, 0, 1);
    this.scene = new THREE.Scene().add(this.camera, sky);
    this.controls = new THREE.OrbitControls(this.camera, this.renderer.domElement);
    this.controls.zoomToCursor = true;
    this.controls.addEventListener("change", () => this.redraw());
    new ResizeObserver(() => this.resize(holder)).observe(holder);
    this.resize(holder);

    holder.addEventListener("keydown", (event) => this.key(event));
    let pressed;
    this.renderer.domElement.addEventListener("pointerdown", (event) => (pressed = event));
    this.renderer.domElement.addEventListener("click", (event) => {
      if (Math.hypot(event.clientX - pressed.clientX, event.clientY - pressed.clientY) < 4) onPick(this.partAt(event));
    });
  }

  /** `meshes` are the pairs of instances whose teeth engage. */
  async load(exhibits, placements, meshes) {
    const ids = [...new Set(placements.map((placement) => placement.part))];
    const geometries = new Map(await Promise.all(ids.map(async (id) => [id, await geometryOf(exhibits[id].mesh)])));
    const edges = new Map(ids.map((id) => [id, new THREE.EdgesGeometry(geometries.get(id), 38)]));
    const clippingPlanes = [this.plane];
    const counter = (side, step) =>
      new THREE.MeshBasicMaterial({
        side, clippingPlanes, colorWrite: false, depthWrite: false, depthTest: false,
        stencilWrite: true, stencilFunc: THREE.AlwaysStencilFunc, stencilZPass: step,
      });
    const counters = [counter(THREE.BackSide, THREE.IncrementWrapStencilOp), counter(THREE.FrontSide, THREE.DecrementWrapStencilOp)];
    const square = new THREE.PlaneGeometry(1, 1);
    this.pieces = placements.map((placement, i) => {
      const geometry = geometries.get(placement.part);
      const paint = { clippingPlanes, shininess: 40, polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1 };
      const skin = new THREE.Mesh(geometry, new THREE.MeshPhongMaterial(paint));
      const lines = new THREE.LineSegments(edges.get(placement.part), new THREE.LineBasicMaterial({ clippingPlanes, color: 0x20252a }));
      // The stencil counts back faces against front faces, and is left set where the plane lies inside the part.
      const stencils = counters.map((material) => Object.assign(new THREE.Mesh(geometry, material), { renderOrder: 2 * i + 1 }));
      const capping = new THREE.MeshBasicMaterial({
        side: THREE.DoubleSide, stencilWrite: true, stencilRef: 0, stencilFunc: THREE.NotEqualStencilFunc,
        stencilZFail: THREE.ReplaceStencilOp, stencilZPass: THREE.ReplaceStencilOp,
      });
      const cap = Object.assign(new THREE.Mesh(square, capping), { renderOrder: 2 * i + 2 });
      const body = new THREE.Group().add(skin, lines, ...stencils);
      body.matrixAutoUpdate = false;
      this.scene.add(body, cap);
      const home = new THREE.Matrix4().makeBasis(...placement.axes.map(vector)).setPosition(...placement.origin);
      const box = geometry.boundingBox.clone().applyMatrix4(home);
      const { colour } = exhibits[placement.part];
      return { ...placement, geometry, colour, skin, lines, stencils, cap, body, home, homeBox: box, box: box.clone() };
    });
    tint(this.pieces, meshes);
    this.update();
  }

  update() {
    const { only, axis, speed, hidden, stage, setting } = this.state;
    const lit = new Set(this.state.lit);
    const chosen = this.pieces.filter((piece) => lit.has(piece.name));
    const single = chosen.length > 0 && (only || chosen[0].alone);
    let present = this.pieces.filter((piece) => !piece.alone);
    if (single) present = chosen;
    else if (stage) present = present.filter((piece) => lit.has(piece.name) || stage.standing.includes(piece.name));
    else if (!present.length) present = this.pieces.slice(0, 1);
    this.present = present;
    this.shown = present.filter((piece) => !hidden.has(piece.part));
    // What hides the lit parts fades, unless a section lays them open. While the drive turns, what stands still fades.
    const highlighting = !single && chosen.length < present.length && chosen.some((piece) => !hidden.has(piece.part));
    const oneKind = chosen.every((piece) => piece.part === chosen[0].part);
    const baring = speed > 0 && !highlighting;
    for (const piece of this.pieces) {
      const bright = highlighting && lit.has(piece.name);
      const staysSolid = bright || axis !== null || (setting && (piece.spin || setting.turns[piece.name]) && setting.engaged === this.state.lit);
      piece.faded = !staysSolid && (highlighting || (baring && !piece.spin));
      piece.body.visible = this.shown.includes(piece);
      piece.skin.material.color.set(bright ? PICKED : piece.colour);
      const shade = PICKED_SECTIONS[oneKind ? 0 : this.state.lit.indexOf(piece.name) % PICKED_SECTIONS.length];
      piece.cap.material.color.set(bright ? shade : piece.tint);
      for (const { material } of [piece.skin, piece.lines]) {
        material.needsUpdate = material.transparent !== piece.faded;
        Object.assign(material, { transparent: piece.faded, depthWrite: !piece.faded, opacity: piece.faded ? (stage ? 0.3 : 0.1) : 1 });
      }
    }
    if (stage?.number !== this.stageNumber) this.stageStart = performance.now();
    this.stageNumber = stage?.number;
    // The view is fitted again when other parts stand in it, and keeps its direction.
    const scene = `${present.length} ${present[0]?.name}`;
    if (scene !== this.sceneName) {
      this.place(1);
      this.fit(this.sceneName !== undefined);
    }
    this.sceneName = scene;
    this.place();
    this.redraw();
  }

  /** How far the parts of a step have come along their path, from 0 to 1. */
  get travelled() {
    if (!this.state.stage || matchMedia("(prefers-reduced-motion: reduce)").matches) return 1;
    return Math.min((performance.now() - this.stageStart) / TRAVEL_TIME, 1);
  }

  place(travelled = this.travelled) {
    const { axis, cut, flip, explode, stage, setting } = this.state;
    const centre = this.boxOf("homeBox").getCenter(new THREE.Vector3());
    // The parts slow down as they near their seats.
    const onTheWay = stage && alongPath(stage.path, (1 - travelled) ** 2);
    this.arrived = travelled === 1;
    for (const piece of this.present) {
      const away = piece.homeBox.getCenter(new THREE.Vector3()).sub(centre).multiplyScalar(2 * explode);
      const matrix = piece.body.matrix.makeTranslation(away.clone().add(vector(setting?.shifts[piece.name] ?? [0, 0, 0])));
      if (stage?.moving.includes(piece.name)) matrix.multiply(new THREE.Matrix4().makeTranslation(onTheWay));
      const swing = setting?.turns[piece.name];
      if (swing) matrix.multiply(turned(swing, swing.angle));
      if (piece.spin) matrix.multiply(turned(piece.spin, 2 * Math.PI * this.turns * (setting?.rates[piece.name] ?? piece.spin.rate)));
      matrix.multiply(piece.home);
      piece.body.matrixWorldNeedsUpdate = true;
      piece.box.copy(piece.geometry.boundingBox).applyMatrix4(matrix);
      piece.explodedBox = piece.homeBox.clone().translate(away);
    }
    this.plane.set(new THREE.Vector3(0, 0, 1), 1e7);
    if (axis !== null) {
      const { min, max } = this.boxOf("explodedBox");
      const [low, high] = [min.getComponent(axis), max.getComponent(axis)];
      // Half way, the plane holds the design's own origin, where its main axis lies.
      const middle = low < 0 && high > 0 ? 0 : (low + high) / 2;
      const level = middle + (2 * cut - 1) * (cut < 0.5 ? middle - low : high - middle) + 0.013;
      const sense = (axis === 1) !== flip ? 1 : -1;
      this.plane.set(new THREE.Vector3().setComponent(axis, sense), -sense * level);
    }
    for (const piece of this.pieces) {
      const crossed = piece.body.visible && piece.box.intersectsPlane(this.plane);
      for (const each of [piece.cap, ...piece.stencils]) each.visible = crossed;
      this.plane.projectPoint(piece.box.getCenter(new THREE.Vector3()), piece.cap.position);
      piece.cap.quaternion.setFromUnitVectors(new THREE.Vector3(0, 0, 1), this.plane.normal);
      piece.cap.scale.setScalar(piece.box.getSize(new THREE.Vector3()).length());
    }
  }

  boxOf(kind) {
    return this.present.reduce((box, piece) => box.union(piece[kind]), new THREE.Box3());
  }

  /** What the section plane leaves of a box. */
  uncut(box) {
    const { axis } = this.state;
    const left = box.clone();
    if (axis === null) return left;
    const sense = this.plane.normal.getComponent(axis);
    const side = sense > 0 ? left.min : left.max;
    side.setComponent(axis, (sense > 0 ? Math.max : Math.min)(side.getComponent(axis), -sense * this.plane.constant));
    return left;
  }

  fit(keepDirection = false) {
    const boxes = this.present.map((piece) => this.uncut(piece.box)).filter((each) => !each.isEmpty());
    if (!boxes.length) return;
    const box = boxes.reduce((whole, each) => whole.union(each), new THREE.Box3());
    const before = this.camera.position.clone().sub(this.controls.target);
    const size = box.getSize(new THREE.Vector3()).length();
    const centre = box.getCenter(this.controls.target);
    // A section is seen from the side that it lays open.
    const back = new THREE.Vector3(0.75, -1, 0.65);
    if (this.state.axis !== null) back.setComponent(this.state.axis, -1.8 * this.plane.normal.getComponent(this.state.axis));
    if (keepDirection) back.copy(before);
    back.normalize();
    const right = this.camera.up.clone().cross(back).normalize();
    const up = back.clone().cross(right);
    const slope = 0.94 * Math.tan((this.camera.fov * Math.PI) / 360);
    let distance = 0;
    for (const { min, max } of boxes) {
      for (const x of [min.x, max.x]) for (const y of [min.y, max.y]) for (const z of [min.z, max.z]) {
        const corner = vector([x, y, z]).sub(centre);
        const reach = Math.max(Math.abs(corner.dot(right)) / this.camera.aspect, Math.abs(corner.dot(up)));
        distance = Math.max(distance, corner.dot(back) + reach / slope);
      }
    }
    this.camera.position.copy(centre).addScaledVector(back, distance);
    Object.assign(this.camera, { near: size / 20, far: size * 40 }).updateProjectionMatrix();
    this.controls.update();
  }

  key(event) {
    const [round, over, nearer] = {
      ArrowLeft: [1, 0, 0], ArrowRight: [-1, 0, 0], ArrowUp: [0, 1, 0], ArrowDown: [0, -1, 0], "+": [0, 0, 1], "=": [0, 0, 1], "-": [0, 0, -1],
    }[event.key] ?? [];
    if (round === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    const back = this.camera.position.clone().sub(this.controls.target).applyAxisAngle(this.camera.up, round * TURN_STEP);
    const tilted = back.clone().applyAxisAngle(this.camera.up.clone().cross(back).normalize(), over * TURN_STEP);
    // The view stops short of straight above and below.
    if (tilted.x * back.x + tilted.y * back.y > 0) back.copy(tilted);
    this.camera.position.copy(this.controls.target).addScaledVector(back, 0.85 ** nearer);
    this.controls.update();
  }

  resize(holder) {
    if (!holder.clientHeight) return;
    this.renderer.setSize(holder.clientWidth, holder.clientHeight, false);
    this.camera.aspect = holder.clientWidth / holder.clientHeight;
    this.camera.updateProjectionMatrix();
    // A model that was loaded while another view was shown has not been fitted to its frame yet.
    if (!this.sized) this.fit();
    this.sized = true;
    this.redraw();
  }

  /** Frames are drawn only while something changes. */
  redraw() {
    this.frame ??= requestAnimationFrame((now) => {
      this.frame = null;
      if (this.state.speed || this.arrived === false) {
        this.turns += (FASTEST * this.state.speed ** 3 * Math.min(now - (this.then ?? now), 100)) / 1000;
        this.place();
        this.redraw();
      }
      this.then = now;
      this.renderer.render(this.scene, this.camera);
    });
  }

  /** A click goes through parts that are faded or hidden. */
  partAt(event) {
    const { clientWidth, clientHeight } = this.renderer.domElement;
    const caster = new THREE.Raycaster();
    caster.setFromCamera(new THREE.Vector2((2 * event.offsetX) / clientWidth - 1, 1 - (2 * event.offsetY) / clientHeight), this.camera);
    const entry = this.plane.distanceToPoint(caster.ray.origin) < 0 ? (caster.ray.distanceToPlane(this.plane) ?? Infinity) : 0;
    let nearest = { distance: Infinity, part: null };
    for (const { skin, stencils, part } of this.shown.filter((piece) => !piece.faded)) {
      const first = (mesh) => caster.intersectObject(mesh).find((hit) => this.plane.distanceToPoint(hit.point) > 0)?.distance ?? Infinity;
      const front = first(skin);
      // A ray that meets a back face first came in through the section.
      const distance = stencils[0].visible && first(stencils[0]) < front ? entry : front;
      if (distance < nearest.distance) nearest = { distance, part };
    }
    return nearest.part;
  }
}
