#include "ui/bridge/bridge_homing.h"

#include "ui/bridge/bridge.h"
#include "ui/chart/chart_layer.h"
#include "ui/desk/desk.h"
#include "ui/homing/dials.h"
#include "ui/theme/widgets.h"

#include <QPainter>

namespace watchdeck {

BridgeHoming::BridgeHoming(const Desk& desk, Bridge& bridge)
    : m_desk(desk)
    , m_bridge(bridge)
    , m_tone(desk, [this] { return m_guidance.warmth; })
{
    connect(&bridge, &Bridge::toneToggled, this, [this] {
        m_tone.setOn(!m_tone.isOn());
        refresh();
    });
    connect(&bridge, &Bridge::nextQuarryWanted, this, [this] {
        const auto all = homing::listed(homing::Knowledge::of(m_desk.picture()));
        if (const auto at = std::ranges::find(all, chosen()); at != all.end()) {
            m_chosen = (at + 1 == all.end() ? all.front() : *(at + 1))->id();
        }
        refresh();
    });
    connect(&desk, &Desk::startedAfresh, this, [this] { m_newest = 0; });
    // The arrow follows the helm more closely than the rest of the screen need.
    connect(&desk, &Desk::ticked, this, [this] {
        if (shown() != nullptr || m_tone.isOn()) {
            refresh();
        }
    });
}

void BridgeHoming::attach(ChartLayer& arrow, ChartLayer& plot)
{
    m_dials = {&arrow, &plot};
    arrow.setPainter([this, &arrow](QPainter& painter) {
        paintHomingArrow(painter, arrow.boundingRect(), m_guidance);
    });
    plot.setPainter([this, &plot](QPainter& painter) {
        if (const homing::Quarry* quarry = chosen()) {
            paintSignalPlot(painter, plot.boundingRect(), quarry->clues.strengths, m_desk.now());
        }
    });
}

const homing::Quarry* BridgeHoming::chosen() const
{
    return m_desk.picture().homing().find(m_chosen);
}

const homing::Quarry* BridgeHoming::shown() const
{
    return m_bridge.property("isHoming").toBool() ? chosen() : nullptr;
}

void BridgeHoming::refresh()
{
    const auto knowledge = homing::Knowledge::of(m_desk.picture());
    const auto all = homing::listed(knowledge);
    // The helm is not turned from one who still needs help to the next.
    const bool isBusy = chosen() != nullptr && knowledge.alertOf(*chosen()) != nullptr;
    int calling = 0;
    for (const homing::Quarry* quarry : all) {
        const Alert* alert = knowledge.alertOf(*quarry);
        calling += alert != nullptr ? 1 : 0;
        if (alert != nullptr && alert->id > m_newest) {
            m_newest = alert->id;
            m_chosen = isBusy ? m_chosen : quarry->id();
        }
    }
    if (!all.empty() &&
        (chosen() == nullptr || (std::exchange(m_calling, calling) > calling && !isBusy))) {
        m_chosen = all.front()->id();
    }
    m_guidance =
        chosen() != nullptr ? guidanceOf(knowledge, *chosen(), m_desk.now()) : homing::Guidance();
    QVariantMap words = chosen() != nullptr ? wordsFor(knowledge, *chosen()) : QVariantMap();
    words.insert({{"isFitted", !all.empty() || !knowledge.state.scanners.empty()},
                  {"count", static_cast<int>(all.size())},
                  {"place", static_cast<int>(std::ranges::find(all, chosen()) - all.begin()) + 1},
                  {"calling", calling},
                  {"newest", m_newest},
                  {"isWaking", knowledge.state.waking.sendAt.has_value()},
                  {"hasTone", m_tone.isOn()},
                  {"scan", toQt(homing::scanWords(knowledge.state, m_desk.now()))}});
    m_bridge.setProperty("homing", words);
    for (ChartLayer* dial : std::as_const(m_dials)) {
        dial->update();
    }
}

QVariantMap BridgeHoming::wordsFor(const homing::Knowledge& knowledge,
                                   const homing::Quarry& quarry) const
{
    QVariantList joinable;
    for (const Alert& alert : knowledge.joinable()) {
        joinable << QVariantMap{{"id", alert.id}, {"who", toQt(joinWords(quarry, alert))}};
    }
    const auto& fix = quarry.estimate.fix;
    QStringList talk{toQt(m_guidance.reply)};
    if (!quarry.texts.empty()) {
        talk << toQt(homing::textWords(quarry.texts.back()));
    }
    return {{"id", toQt(quarry.id())},
            {"label", toQt(m_guidance.label)},
            {"status", toQt(m_guidance.status)},
            {"isStale", m_guidance.isStale},
            {"range", m_guidance.range.empty() ? dash() : toQt(m_guidance.range)},
            {"doubt", fix ? tr("±%1 m").arg(std::ceil(fix->ellipse.majorM)) : QString()},
            {"direction", toQt(m_guidance.direction)},
            {"trend", toQt(m_guidance.trend)},
            {"trendTone", toneOfTrend(m_guidance)},
            {"advice", toQt(m_guidance.advice)},
            {"talk", talk.join('\n').trimmed()},
            {"isBeacon", quarry.heard.isBeacon()},
            {"isReplying", quarry.handling.isReplying},
            {"isJoined", quarry.handling.joined.has_value()},
            {"joinable", joinable}};
}

} // namespace watchdeck
