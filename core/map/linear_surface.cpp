#include "core/base/progress.h"
#include "core/map/surface.h"

#include <QSet>
#include <algorithm>
#include <array>
#include <libqhull_r/libqhull_r.h>
#include <libqhull_r/qset_r.h>

namespace dynomap {
namespace {

using Triangle = std::array<int, 3>;

double cross(QPointF a, QPointF b) {
    return a.x() * b.y() - a.y() * b.x();
}

/// Qhull would print its complaint about flat input.
bool spansAnArea(const Places& places) {
    if (places.size() < 3)
        return false;
    const QPointF along = *std::ranges::max_element(places, {}, [&](QPointF place) {
        return (place - places[0]).manhattanLength();
    }) - places[0];
    return std::ranges::any_of(
        places, [&](QPointF place) { return std::abs(cross(along, place - places[0])) > 1e-7; });
}

QList<Triangle> triangulate(const Places& places) {
    if (!spansAnArea(places))
        return {};
    if (places.size() == 3)
        return {{0, 1, 2}};
    std::vector<double> coordinates;
    for (const QPointF& place : places) {
        // Either diagonal of a grid cell is Delaunay. The shear decides, so rounding does not.
        coordinates.push_back(place.x() + 1e-5 * place.y());
        coordinates.push_back(place.y());
    }
    const auto qh = std::make_unique<qhT>();
    qh_zero(qh.get(), stderr);
    std::string command = "qhull d Qt Qbb Qc Qz Pp";
    QList<Triangle> triangles;
    if (qh_new_qhull(qh.get(), 2, static_cast<int>(places.size()), coordinates.data(), 0,
                     command.data(), nullptr, stderr) == 0) {
        for (facetT* facet = qh->facet_list; facet != nullptr && facet->next != nullptr;
             facet = facet->next) {
            if (facet->upperdelaunay != 0)
                continue;
            Triangle corners{};
            void* const* vertices = &facet->vertices->e[0].p;
            for (int k = 0; k < 3; ++k)
                corners[k] = qh_pointid(qh.get(), static_cast<vertexT*>(vertices[k])->point);
            if (*std::ranges::max_element(corners) < places.size() &&
                std::abs(cross(places[corners[1]] - places[corners[0]],
                               places[corners[2]] - places[corners[0]])) > 1e-12)
                triangles.append(corners);
        }
    }
    int longBlocks = 0;
    int longBytes = 0;
    qh_freeqhull(qh.get(), 0);
    qh_memfreeshort(qh.get(), &longBlocks, &longBytes);
    return triangles;
}

class LinearSurface : public Surface {
public:
    LinearSurface(Places places, Values values, QList<Triangle> triangles)
        : places_(std::move(places)), values_(std::move(values)), triangles_(std::move(triangles)),
          side_(1 + static_cast<int>(std::sqrt(triangles_.size() / 4))), buckets_(side_ * side_) {
        for (int t = 0; t < triangles_.size(); ++t) {
            Range x;
            Range y;
            for (const int corner : triangles_.at(t)) {
                x.include(places_.at(corner).x());
                y.include(places_.at(corner).y());
            }
            for (int i = bucketOf(x.low); i <= bucketOf(x.high); ++i) {
                for (int j = bucketOf(y.low); j <= bucketOf(y.high); ++j)
                    buckets_[i * side_ + j].append(t);
            }
        }
    }

    [[nodiscard]] Values at(const Places& places) const override {
        Values values;
        for (const QPointF& place : places) {
            const double value = inside(place);
            values.append(isBlank(value) ? atNearestEdge(place) : value);
        }
        return values;
    }

    /// Removing a point changes the triangulation only among its neighbours.
    [[nodiscard]] Values leftOut() const override {
        QList<Rows> neighbours(places_.size());
        for (const Triangle& corners : triangles_) {
            for (const int from : corners) {
                for (const int to : corners) {
                    if (from != to && !neighbours[from].contains(to))
                        neighbours[from].append(to);
                }
            }
        }
        Values values;
        for (int i = 0; i < places_.size(); ++i) {
            Progress::checkpoint();
            const Places ring = pick(places_, neighbours[i]);
            values.append(LinearSurface(ring, pick(values_, neighbours[i]), triangulate(ring))
                              .inside(places_[i]));
        }
        return values;
    }

private:
    [[nodiscard]] int bucketOf(double coordinate) const {
        return static_cast<int>(std::clamp(coordinate * side_, 0.0, side_ - 1.0));
    }

    [[nodiscard]] double inside(QPointF place) const {
        for (const int t : buckets_[bucketOf(place.x()) * side_ + bucketOf(place.y())]) {
            const auto [a, b, c] = triangles_[t];
            const double area = cross(places_[b] - places_[a], places_[c] - places_[a]);
            const double ofB = cross(place - places_[a], places_[c] - places_[a]) / area;
            const double ofC = cross(places_[b] - places_[a], place - places_[a]) / area;
            if (std::min({ofB, ofC, 1 - ofB - ofC}) >= -1e-9)
                return (1 - ofB - ofC) * values_[a] + ofB * values_[b] + ofC * values_[c];
        }
        return blank;
    }

    /// The mean of repeats lies a little inside the envelope of the single points.
    [[nodiscard]] double atNearestEdge(QPointF place) const {
        double nearest = std::numeric_limits<double>::infinity();
        double value = blank;
        for (const Triangle& corners : triangles_) {
            for (int k = 0; k < 3; ++k) {
                const int from = corners[k];
                const int to = corners[(k + 1) % 3];
                const QPointF edge = places_[to] - places_[from];
                const double along = std::clamp(QPointF::dotProduct(place - places_[from], edge) /
                                                    QPointF::dotProduct(edge, edge),
                                                0.0, 1.0);
                const QPointF gap = places_[from] + along * edge - place;
                if (QPointF::dotProduct(gap, gap) < nearest) {
                    nearest = QPointF::dotProduct(gap, gap);
                    value = std::lerp(values_[from], values_[to], along);
                }
            }
        }
        return value;
    }

    Places places_;
    Values values_;
    QList<Triangle> triangles_;
    int side_;
    QList<Rows> buckets_;
};

} // namespace

std::shared_ptr<const Surface> fitLinear(const Places& places, const Values& values) {
    const QList<Triangle> triangles = triangulate(places);
    if (triangles.isEmpty())
        return nullptr;
    return std::make_shared<LinearSurface>(places, values, triangles);
}

} // namespace dynomap
