#include "ui/training/world_chart.h"

#include "ui/chart/overlay/canvas.h"
#include "ui/chart/overlay/symbols.h"
#include "ui/theme/widgets.h"

namespace watchdeck::training {

WorldChart::WorldChart()
    : ChartView({&noTargets, &noOwnShip, &noAlerts, &fences})
{
    setSimulated(true);
}

void WorldChart::setFences(const std::vector<Fence>& all)
{
    fences.clear();
    for (FenceId id = 1; const Fence& fence : all) {
        fences.emplace(id, fence).first->second.id = id;
        ++id;
    }
}

void WorldChart::frame(const Scenario& scenario)
{
    if (scenario.centre || !scenario.vessels.empty()) {
        showAround(scenario.centre ? *scenario.centre
                                   : scenario.vessels.front().route.front().position,
                   scenario.widthNm * kMetresPerNm);
    }
}

void WorldChart::paintCraft(Canvas& canvas, const Pose& pose, Ais ais, bool isFaint)
{
    const QPointF at = canvas.state.viewport.pointOf(pose.position);
    if (!canvas.state.viewport.rect().contains(at)) {
        return;
    }
    constexpr std::array kinds{TargetKind::ClassB,  TargetKind::ClassA, TargetKind::ClassB,
                               TargetKind::Aid,     TargetKind::Aid,    TargetKind::BaseStation,
                               TargetKind::Aircraft};
    constexpr int directions = symbols::Look::kDirections;
    canvas.painter.setOpacity(isFaint ? 0.45 : 1);
    symbols::drawTarget(canvas.painter, at,
                        {.kind = kinds.at(static_cast<std::size_t>(ais)),
                         .direction = qRound(pose.headingDeg * directions / 360) % directions,
                         .virtualAid = ais == Ais::VirtualAid});
    canvas.painter.setOpacity(1);
    canvas.labels.take(QRectF(at, at) + (QMarginsF() + symbols::kTriangleLengthPx / 2));
}

void WorldChart::paintName(Canvas& canvas, Position place, const std::string& name,
                           const char* colour)
{
    const QPointF at = canvas.state.viewport.pointOf(place);
    if (canvas.state.shows(Layer::Labels) && canvas.state.viewport.rect().contains(at)) {
        canvas.label(at, symbols::kReachPx, toQt(name), Theme::color(colour));
    }
}

void WorldChart::paintWeather(Canvas& canvas, const Weather& weather)
{
    const QString words = toQt(weather.words());
    canvas.painter.setFont(Theme::font(Theme::Text::Small));
    const QSizeF size =
        canvas.painter.fontMetrics().size(0, words) + QSizeF(Theme::space(4), Theme::space(2));
    const QRectF place({(canvas.state.viewport.rect().width() - size.width()) / 2,
                        static_cast<double>(Theme::space(6))},
                       size);
    canvas.plate(place, {}, Theme::color("border"));
    canvas.painter.setFont(Theme::font(Theme::Text::Small));
    canvas.painter.setPen(Theme::color("text"));
    canvas.painter.drawText(place, Qt::AlignCenter, words);
    canvas.labels.take(place);
}

bool WorldChart::isAt(Position place, QPointF point) const
{
    const auto at = pointOf(place);
    return at && QLineF(*at, point).length() <= symbols::kPickPx;
}

} // namespace watchdeck::training
