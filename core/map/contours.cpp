#include "core/map/contours.h"

#include <QHash>
#include <algorithm>
#include <array>

namespace dynomap {
namespace {

/// Marching squares on the mesh ringed by nodes that are below every level, which closes each loop.
class Tracer {
public:
    Tracer(const Mesh& mesh, const Values& values, double level)
        : mesh_(mesh), values_(values), level_(level) {
        for (int i = -1; i < mesh.columns; ++i) {
            for (int j = -1; j < mesh.rows; ++j)
                linkCell(i, j);
        }
    }

    Contour trace() {
        Contour contour;
        for (const int start : std::as_const(starts_)) {
            QList<Crossing> loop;
            for (int edge = start; next_.contains(edge); edge = next_.take(edge))
                loop.append(crossingOf(edge));
            if (!loop.isEmpty())
                addLoop(loop, contour);
        }
        return contour;
    }

private:
    struct Crossing {
        QPointF place;
        bool isOnEdge = false;
    };

    [[nodiscard]] double valueAt(int i, int j) const {
        const bool inside = i >= 0 && j >= 0 && i < mesh_.columns && j < mesh_.rows;
        return inside ? values_[i * mesh_.rows + j] : blank;
    }
    /// The edge from node (i, j) to the next column, or else to the next row.
    [[nodiscard]] int edgeId(int i, int j, bool across) const {
        return 2 * ((i + 1) * (mesh_.rows + 2) + j + 1) + (across ? 1 : 0);
    }

    void linkCell(int i, int j) {
        const std::array<double, 4> corners{valueAt(i, j), valueAt(i + 1, j), valueAt(i + 1, j + 1),
                                            valueAt(i, j + 1)};
        const auto above = [&](int k) { return corners[k % 4] >= level_; };
        if (above(0) == above(1) && above(1) == above(2) && above(2) == above(3))
            return;
        const std::array<int, 4> edges{edgeId(i, j, true), edgeId(i + 1, j, false),
                                       edgeId(i, j + 1, true), edgeId(i, j, false)};
        // At a saddle, the centre decides which pair of corners is joined.
        const int turn = (corners[0] + corners[1] + corners[2] + corners[3]) / 4 >= level_ ? 1 : 3;
        for (int k = 0; k < 4; ++k) {
            if (!above(k) || above(k + 1))
                continue;
            int to = (k + turn) % 4;
            while (above(to) || !above(to + 1))
                to = (to + turn) % 4;
            next_.insert(edges[k], edges[to]);
            starts_.append(edges[k]);
        }
    }

    [[nodiscard]] Crossing crossingOf(int edge) const {
        const int i = edge / 2 / (mesh_.rows + 2) - 1;
        const int j = edge / 2 % (mesh_.rows + 2) - 1;
        const int toI = i + edge % 2;
        const int toJ = j + 1 - edge % 2;
        const double from = valueAt(i, j);
        const double to = valueAt(toI, toJ);
        if (isBlank(from) || isBlank(to))
            return {mesh_.nodes[isBlank(from) ? toI * mesh_.rows + toJ : i * mesh_.rows + j], true};
        const QPointF start = mesh_.nodes[i * mesh_.rows + j];
        return {start +
                (mesh_.nodes[toI * mesh_.rows + toJ] - start) * (level_ - from) / (to - from)};
    }

    static void addLoop(QList<Crossing> loop, Contour& contour) {
        std::rotate(loop.begin(), std::ranges::find_if(loop, &Crossing::isOnEdge), loop.end());
        loop.append(loop.first());
        Places all;
        Places line;
        for (const Crossing& crossing : std::as_const(loop)) {
            all.append(crossing.place);
            if (!crossing.isOnEdge)
                line.append(crossing.place);
            else if (!line.isEmpty())
                contour.isolines.append(std::exchange(line, {}));
        }
        if (!line.isEmpty())
            contour.isolines.append(line);
        contour.loops.append(all);
    }

    const Mesh& mesh_;
    const Values& values_;
    double level_;
    QHash<int, int> next_;
    Rows starts_; ///< In a fixed order, which a hash does not have.
};

} // namespace

Mesh Mesh::over(const QList<Envelope>& envelopes, double lowestTorque) {
    Range shared = envelopes.first().speeds();
    Values speeds;
    for (const Envelope& envelope : envelopes) {
        shared = {std::max(shared.low, envelope.speeds().low),
                  std::min(shared.high, envelope.speeds().high)};
        // A steep edge shears the cells, which would put kinks in the isolines.
        for (const Curve& edge : {envelope.top, envelope.bottom}) {
            for (int i = 0; i + 1 < edge.points.size(); ++i) {
                const QPointF step = edge.points[i + 1] - edge.points[i];
                const int pieces =
                    1 + static_cast<int>(80 * std::abs(step.y()) / envelope.torques().span());
                for (int k = 0; k <= pieces;
                     k += pieces > 80 * step.x() / envelope.speeds().span() ? 1 : pieces)
                    speeds.append(edge.points[i].x() + step.x() * k / pieces);
            }
        }
    }
    constexpr int steps = 80;
    for (int i = 0; i <= steps; ++i)
        speeds.append(shared.at(static_cast<double>(i) / steps));
    speeds.removeIf([&](double speed) { return !shared.contains(speed); });
    std::ranges::sort(speeds);
    speeds.erase(std::unique(speeds.begin(), speeds.end(),
                             [&](double a, double b) { return b - a < 1e-4 * shared.span(); }),
                 speeds.end());
    Mesh mesh{0, 64, {}};
    bool hasArea = false;
    for (const double speed : std::as_const(speeds)) {
        Range torques{lowestTorque, std::numeric_limits<double>::infinity()};
        for (const Envelope& envelope : envelopes)
            torques = {std::max(torques.low, envelope.bottom.at(speed)),
                       std::min(torques.high, envelope.top.at(speed))};
        // Where there is nothing at this speed, the column shrinks to a point.
        torques.low = std::min(torques.low, torques.high);
        hasArea = hasArea || torques.span() > 0;
        ++mesh.columns;
        for (int j = 0; j < mesh.rows; ++j)
            mesh.nodes.append({speed, torques.at(j / (mesh.rows - 1.0))});
    }
    return hasArea && mesh.columns > 1 ? mesh : Mesh();
}

Places Mesh::outline() const {
    return traceContour(*this, Values(nodes.size(), 1), 0).loops.value(0);
}

Contour traceContour(const Mesh& mesh, const Values& values, double level) {
    return Tracer(mesh, values, level).trace();
}

} // namespace dynomap
