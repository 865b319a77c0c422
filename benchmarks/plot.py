"""The log-log plot: time against joints, for each job and both libraries."""

from matplotlib.figure import Figure
from matplotlib.lines import Line2D

TITLES = {
    "verdict": "Laman verdict",
    "components": "Rigid components",
    "henneberg": "Henneberg sequence",
    "exact": "Generic rank, against exact",
    "numerical": "Generic rank, against numerical",
    "trees": "Three trees, against a bare verdict",
}
COLORS = {"ours": "#0072b2", "theirs": "#d55e00"}
MARKERS = {"Laman": "o", "Strip": "s", "Dense": "D", "Lattice": "^"}


def draw(rows, path):
    figure = Figure(figsize=(10, 6.2), layout="constrained")
    for ax, (job, title) in zip(figure.subplots(2, 3).flat, TITLES.items(), strict=True):
        own = [row for row in rows if row["job"] == job]
        line = [row for row in own if row["family"] == "Laman"]
        for who, color in COLORS.items():
            ax.loglog([row["joints"] for row in line], [row[who] for row in line], color=color)
            for row in own:
                fill = "white" if who == "theirs" and row["stopped"] else color
                marker = MARKERS[row["family"]]
                ax.plot(row["joints"], row[who], marker, color=color, mfc=fill, ms=5)
        ticks = [row["joints"] for row in line]
        ax.set_xticks(ticks, [f"{n:,}" for n in ticks])
        ax.set_xticks([], minor=True)
        ax.set_title(title, fontsize=10.5)
        ax.grid(alpha=0.25)
    keys = [Line2D([], [], color=COLORS["ours"], label="rigidity-nb")]
    keys.append(Line2D([], [], color=COLORS["theirs"], label="PyRigi"))
    keys += [Line2D([], [], ls="", marker=m, color="0.3", label=f) for f, m in MARKERS.items()]
    capped = {"color": COLORS["theirs"], "mfc": "white", "label": "stopped at the time cap"}
    keys.append(Line2D([], [], ls="", marker="o", **capped))
    figure.legend(handles=keys, loc="outside upper center", ncols=7, frameon=False)
    figure.supxlabel("joints", fontsize=10.5)
    figure.supylabel("processor time in seconds", fontsize=10.5)
    figure.savefig(path, dpi=100)
