#include "ui/chart/overlay/traffic.h"

#include "ui/chart/device_pixels.h"
#include "ui/chart/overlay/canvas.h"
#include "ui/chart/overlay/fleet.h"
#include "ui/chart/overlay/motion.h"
#include "ui/theme/theme.h"

#include <algorithm>

namespace watchdeck {

namespace {

/// Each kind of detail is drawn while no more targets than this are in view.
constexpr std::size_t kMaxWithTracks = 150;
constexpr std::size_t kMaxWithVectors = 500;
constexpr std::size_t kMaxWithLabels = 1000;
constexpr std::size_t kMaxLabels = 150;
constexpr Duration kShortTrack = 12min;
/// Over these scales symbols are small, if many, and then unnamed, or each port would be a blot.
constexpr double kWideMetresPerPixel = 250;
constexpr double kOceanMetresPerPixel = 1500;
/// A hull or a vector may reach into the view from this far outside it.
constexpr double kReachM = 500;

struct Placed {
    const Target* target = nullptr;
    QPointF point;
    symbols::Look look;
    const AlertMark* mark = nullptr; ///< Its most urgent alert.
};

struct InView {
    std::vector<Placed> plain;
    std::vector<Placed> notable; ///< Own ship, the selection and those with alerts.
};

InView gather(const ChartState& state, const std::vector<AlertMark>& marks,
              const QSet<std::uint32_t>& inFleet)
{
    QHash<const Target*, const AlertMark*> marked;
    for (const AlertMark& mark : marks) {
        const AlertMark*& kept = marked[mark.target];
        if (!kept || mark.form != AlertMark::Form::Ring) {
            kept = &mark;
        }
    }
    const Viewport& viewport = state.viewport;
    const double margin =
        Theme::space(10) + kReachM / viewport.metresPerPixel(viewport.centre().lat);
    const QRectF reach = viewport.rect() + QMarginsF(margin, margin, margin, margin);
    InView inView;
    const auto add = [&](const Target& target) {
        if (!target.fix || (inFleet.contains(target.mmsi.value) && !marked.contains(&target))) {
            return;
        }
        const Placed placed{&target, viewport.pointOf(target.fix->position),
                            symbols::Look::of(target, state.now), marked.value(&target)};
        if (placed.mark || &target == state.scene.ownShip ||
            target.mmsi == state.selection.target) {
            inView.notable.push_back(placed);
        } else if (reach.contains(placed.point)) {
            inView.plain.push_back(placed);
        }
    };
    if (state.scene.targets) {
        inView.plain.reserve(state.scene.targets->size());
        std::ranges::for_each(*state.scene.targets, add);
    }
    if (state.scene.ownShip) {
        add(*state.scene.ownShip);
    }
    return inView;
}

void paintPlain(Canvas& canvas, const std::vector<Placed>& targets, bool small)
{
    const ChartState& state = canvas.state;
    for (const auto& [target, point, look, mark] : targets) {
        if (targets.size() <= kMaxWithTracks && state.shows(Layer::Tracks)) {
            paintTrack(canvas, *target, kShortTrack, Theme::color("chartTrack"));
        }
    }
    if (targets.size() <= kMaxWithVectors && !small) {
        for (const auto& [target, point, look, mark] : targets) {
            const QColor colour = symbols::colourOf(target->kind);
            paintHull(canvas, *target, point, colour);
            if (state.shows(Layer::Vectors)) {
                paintVectors(canvas, *target, point, colour, false);
            }
        }
    }
    const double ratio = canvas.sprites.pixelRatio();
    const DevicePixels devicePixels(canvas.painter);
    for (const auto& [target, point, look, mark] : targets) {
        symbols::Look sized = look;
        sized.small = small;
        const QImage& sprite = canvas.sprites.symbol(sized);
        const double half = sprite.width() / 2.0;
        canvas.painter.drawImage((point * ratio - QPointF(half, half)).toPoint(), sprite);
    }
}

void paintNotable(Canvas& canvas, const Placed& placed)
{
    const ChartState& state = canvas.state;
    const auto& [target, point, look, mark] = placed;
    const bool selected = target->mmsi == state.selection.target;
    const bool dangerous = mark && mark->form == AlertMark::Form::Dangerous;
    const bool own = target == state.scene.ownShip;
    if (selected) {
        paintTrack(canvas, *target, Track::kMaxAge, Theme::color("chartSelection"));
    } else if (state.shows(Layer::Tracks)) {
        paintTrack(canvas, *target, own ? 1h : kShortTrack, Theme::color("chartTrack"));
    }
    const QColor colour = dangerous ? mark->colour() : symbols::colourOf(target->kind);
    paintHull(canvas, *target, point, colour);
    if (state.shows(Layer::Vectors) || dangerous) {
        paintVectors(canvas, *target, point, colour, dangerous || own);
    }
    if (!(state.viewport.rect() + QMarginsF(1, 1, 1, 1) * symbols::kFlashRadiusPx)
             .contains(point)) {
        return;
    }
    // The alert's own symbol takes the place of the target's.
    if (!mark || mark->form == AlertMark::Form::Ring) {
        symbols::drawTarget(canvas.painter, point, look);
    }
    if (selected && !(mark && mark->alert->id == state.selection.alert)) {
        symbols::drawSelection(canvas.painter, point,
                               mark ? symbols::kFlashRadiusPx : symbols::kRingRadiusPx);
    }
}

void paintLabels(Canvas& canvas, const InView& inView, bool all,
                 const std::function<void()>& paintFleet)
{
    const ChartState& state = canvas.state;
    for (const Placed& placed : inView.notable) {
        canvas.labels.takeAround(placed.point, symbols::kReachPx);
    }
    if (all) {
        for (const Placed& placed : inView.plain) {
            canvas.labels.takeAround(placed.point, symbols::kReachPx / 2);
        }
    }
    const QColor ink = Theme::color("chartLabel");
    for (const auto& [target, point, look, mark] : inView.notable) {
        const bool named = mark ? !mark->standsAlone() : target != state.scene.ownShip;
        if (named && state.viewport.rect().contains(point)) {
            canvas.label(point, mark ? symbols::kFlashRadiusPx : symbols::kRingRadiusPx,
                         QString::fromStdString(target->label()), mark ? mark->colour() : ink);
        }
    }
    paintFleet();
    if (!all) {
        return;
    }
    // Names go first; a bare MMSI is worth its room only on a quiet chart.
    const QColor faint = Theme::color("chartLost");
    std::size_t count = 0;
    for (const bool named : {true, false}) {
        for (const auto& [target, point, look, mark] : inView.plain) {
            if (count < kMaxLabels && target->particulars.name.empty() != named &&
                (named || inView.plain.size() <= kMaxWithTracks) &&
                state.viewport.rect().contains(point) &&
                canvas.label(point, symbols::kReachPx * 0.6,
                             QString::fromStdString(target->label()),
                             target->isLost(state.now) ? faint : ink)) {
                ++count;
            }
        }
    }
}

} // namespace

void paintTraffic(Canvas& canvas, const std::vector<AlertMark>& marks, const FleetOverlay& fleet)
{
    const ChartState& state = canvas.state;
    InView inView = gather(state, marks, fleet.targets());
    const std::size_t count = inView.plain.size();
    const double metresPerPixel = state.viewport.metresPerPixel(state.viewport.centre().lat);
    if (count > kMaxWithLabels) {
        // From top to bottom the pixels stay in the processor's cache.
        std::ranges::stable_sort(inView.plain, {},
                                 [](const Placed& placed) { return placed.point.y(); });
    }
    const bool crowded = count > kMaxWithLabels || metresPerPixel > kOceanMetresPerPixel;
    paintPlain(canvas, inView.plain,
               crowded || (count > kMaxWithTracks && metresPerPixel > kWideMetresPerPixel));
    for (const Placed& placed : inView.notable) {
        paintNotable(canvas, placed);
    }
    paintLabels(canvas, inView, !crowded && state.shows(Layer::Labels),
                [&] { fleet.paintVessels(); });
}

const Target* targetAt(const ChartState& state, QPointF point)
{
    const Target* nearest = nullptr;
    double leastSquared = symbols::kPickPx * symbols::kPickPx;
    const auto consider = [&](const Target& target) {
        if (target.fix) {
            const QPointF gap = state.viewport.pointOf(target.fix->position) - point;
            if (const double squared = QPointF::dotProduct(gap, gap); squared <= leastSquared) {
                leastSquared = squared;
                nearest = &target;
            }
        }
    };
    if (state.scene.targets) {
        std::ranges::for_each(*state.scene.targets, consider);
    }
    if (state.scene.ownShip) {
        consider(*state.scene.ownShip);
    }
    return nearest;
}

} // namespace watchdeck
