/** A scatter plot on a canvas. An axis is {title, unit, power of its scale, of: item => value}. */
class Plot {
  static MARGIN = {left: 50, right: 14, top: 8, bottom: 36};
  static REACH = 12;

  constructor(canvas, items, xAxis, yAxis, diagonal) {
    const end = axis => Math.max(1, ...items.map(axis.of));
    Object.assign(this, {canvas, items, diagonal, shown: [], chosen: null});
    this.xAxis = {...xAxis, end: end(xAxis)};
    this.yAxis = {...yAxis, end: end(yAxis)};
    new ResizeObserver(() => this.draw()).observe(canvas);
  }

  show(shown, chosen) {
    Object.assign(this, {shown, chosen});
    this.draw();
  }

  /** Returns the shown item nearest to a mouse event, or null if none is near. */
  near(event) {
    let nearest = null;
    let least = Plot.REACH;
    for (const item of this.shown) {
      const [x, y] = this.place(item);
      const distance = Math.hypot(x - event.offsetX, y - event.offsetY);
      if (distance < least) {
        [nearest, least] = [item, distance];
      }
    }
    return nearest;
  }

  x(value) {
    const {left, right} = Plot.MARGIN;
    return left + (value / this.xAxis.end) ** this.xAxis.power * (this.width - left - right);
  }

  y(value) {
    const {top, bottom} = Plot.MARGIN;
    return top + (1 - (value / this.yAxis.end) ** this.yAxis.power) * (this.height - top - bottom);
  }

  place(item) {
    return [this.x(this.xAxis.of(item)), this.y(this.yAxis.of(item))];
  }

  draw() {
    this.width = this.canvas.clientWidth;
    this.height = this.canvas.clientHeight;
    this.canvas.width = this.width * devicePixelRatio;
    this.canvas.height = this.height * devicePixelRatio;
    this.pen = this.canvas.getContext('2d');
    this.pen.scale(devicePixelRatio, devicePixelRatio);
    this.drawAxes();
    const radius = this.items.length > 500 ? 2 : 3.5;
    if (this.shown.length < this.items.length) {
      this.drawDots(this.items, radius, '#dde3ea');
    }
    this.drawDots(this.shown, radius, '#0f766e80');
    if (this.chosen) {
      this.drawDots([this.chosen], 7, '#fff');
      this.drawDots([this.chosen], 5, '#2457d6');
    }
  }

  drawDots(items, radius, colour) {
    this.pen.fillStyle = colour;
    for (const item of items) {
      this.pen.beginPath();
      this.pen.arc(...this.place(item), radius, 0, 2 * Math.PI);
      this.pen.fill();
    }
  }

  drawAxes() {
    const {pen, xAxis, yAxis} = this;
    const [left, right, bottom, top] = [this.x(0), this.x(xAxis.end), this.y(0), this.y(yAxis.end)];
    Object.assign(pen, {font: '11px system-ui, sans-serif', fillStyle: '#5b6b7b', strokeStyle: '#e9edf2'});
    Object.assign(pen, {textAlign: 'right', textBaseline: 'middle'});
    for (const tick of Plot.ticks(yAxis, value => this.y(value), 22)) {
      this.drawLine(left, this.y(tick), right, this.y(tick));
      pen.fillText(tick + yAxis.unit, left - 6, this.y(tick));
    }
    pen.textAlign = 'center';
    for (const tick of Plot.ticks(xAxis, value => this.x(value), 36)) {
      this.drawLine(this.x(tick), bottom, this.x(tick), top);
      pen.fillText(tick + xAxis.unit, this.x(tick), bottom + 12);
    }
    pen.fillText(xAxis.title, (left + right) / 2, bottom + 28);
    if (this.diagonal) {
      const end = Math.min(xAxis.end, yAxis.end);
      pen.strokeStyle = '#9aa9b8';
      pen.setLineDash([4, 4]);
      this.drawLine(left, bottom, this.x(end), this.y(end));
    }
    pen.save();
    pen.rotate(-Math.PI / 2);
    pen.fillText(yAxis.title, -(top + bottom) / 2, 6);
    pen.restore();
  }

  drawLine(x1, y1, x2, y2) {
    this.pen.beginPath();
    this.pen.moveTo(x1, y1);
    this.pen.lineTo(x2, y2);
    this.pen.stroke();
  }

  /** Returns round values, from zero, that lie at least so many pixels apart. */
  static ticks(axis, place, gap) {
    const ticks = [0];
    for (let power = axis.unit ? 0.1 : 1; power <= axis.end; power *= 10) {
      for (const tick of [power, 2 * power, 5 * power]) {
        if (tick <= axis.end && Math.abs(place(tick) - place(ticks.at(-1))) >= gap) {
          ticks.push(tick);
        }
      }
    }
    return ticks;
  }
}
