#include "ui/homing/homing_panel.h"

#include "core/watch/homing/commands.h"
#include "ui/chart/overlay/homing.h"
#include "ui/desk/desk.h"
#include "ui/homing/homing_card.h"
#include "ui/homing/homing_dialogs.h"
#include "ui/theme/text_table.h"
#include "ui/theme/widgets.h"

#include <QBoxLayout>
#include <QDialog>
#include <QLabel>
#include <QPushButton>
#include <QShowEvent>
#include <QTableView>

namespace watchdeck {
namespace {

using homing::Quarry;

KeyedModel::Key keyOf(const std::string& id)
{
    return static_cast<KeyedModel::Key>(std::hash<std::string>()(id));
}

} // namespace

HomingPanel::HomingPanel(Desk& desk)
    : m_desk(desk)
    , m_tone(desk,
             [this] {
                 const Quarry* quarry = chosen();
                 return quarry != nullptr ? homing::warmthOf(quarry->clues.strengths, m_desk.now())
                                          : std::nullopt;
             })
    , m_table(new TextTable(
          {{tr("Beacon")}, {tr("Mode"), 30}, {tr("Battery"), 18}, {tr("Heard"), 19}},
          tr("Search beacons"),
          tr("No search beacon has been heard.\nBearing… plots a direction finder's."), this))
    , m_card(new HomingCard)
    , m_scan(makeFaintLabel({}, Theme::Text::Small))
{
    addTools();
    m_scan->setContentsMargins(Theme::space(2), 0, 0, Theme::space(1));
    m_scan->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* column = new QVBoxLayout;
    column->addWidget(m_table->view(), 1);
    column->addWidget(m_scan);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addLayout(column, 1);
    row->addWidget(m_card, 2);
    m_table->view()->setMinimumWidth(Theme::space(98));
    setFocusProxy(m_table->view());
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);

    m_table->onChosen([this](KeyedModel::Key key) {
        for (const auto& [id, quarry] : m_desk.picture().homing().quarries) {
            if (keyOf(id) == key && std::exchange(m_chosen, id) != id) {
                refresh();
            }
        }
    });
    connect(m_table->view(), &QTableView::activated, this, &HomingPanel::showOnChart);
    connect(&desk, &Desk::ticked, this, &HomingPanel::refresh);
    connect(&desk, &Desk::selectionChanged, this, &HomingPanel::followSelection);
}

void HomingPanel::addTools()
{
    m_reply = makePrimaryButton(tr("Reply"), [this] {
        if (const Quarry* quarry = chosen()) {
            m_desk.send(homing::SendReply{m_chosen, quarry->handling.isReplying});
        }
    });
    m_reply->setToolTip(
        tr("Tells them that they are found, and makes the beacon send five times a second"));
    m_text = makeButton(tr("Text…"), [this] { HomingDialogs::text(m_desk, window(), m_chosen); });
    m_show = makeButton(tr("Show"), [this] { showOnChart(); });
    m_sound = makeButton(tr("Tone"), [this] {
        m_tone.setOn(!m_tone.isOn());
        m_sound->setText(m_tone.isOn() ? tr("Tone off") : tr("Tone"));
    });
    m_join = makeButton(tr("Join…"), [this] { joinOrPart(); });
    m_join->setToolTip(tr("Says whether the beacon belongs to a man overboard"));
    m_wake = makeButton(tr("Wake"), [this] {
        m_desk.send(homing::Wake{m_desk.picture().homing().waking.sendAt.has_value()});
    });
    m_wake->setToolTip(tr("Calls every beacon in reach that is only listening"));
    const auto named = [this] { return chosen() != nullptr ? m_chosen : std::string(); };
    QPushButton* bearing = makeButton(tr("Bearing…"), [=, this] {
        HomingDialogs::bearing(m_desk, window(), named(),
                               [this](const std::string& id) { m_chosen = id; });
    });
    QPushButton* clear =
        makeButton(tr("Clear…"), [=, this] { HomingDialogs::clear(m_desk, window(), named()); });
    m_tools->setLayout(makeRow({m_reply, m_text, m_show, m_sound, bearing, m_join, m_wake, clear}));
    m_tools->layout()->setContentsMargins(Theme::space(2), 0, 0, 0);
    m_tools->setObjectName("orders");
}

const Quarry* HomingPanel::chosen() const
{
    return m_desk.picture().homing().find(m_chosen);
}

void HomingPanel::refresh()
{
    const auto knowledge = homing::Knowledge::of(m_desk.picture());
    const auto calling = std::ranges::count_if(knowledge.state.quarries, [&](const auto& each) {
        return knowledge.alertOf(each.second) != nullptr;
    });
    if (std::exchange(m_calling, calling) != calling) {
        emit titleChanged(calling == 0 ? tr("Homing") : tr("Homing · %1").arg(calling));
    }
    if (!isVisible()) {
        return;
    }
    list(knowledge);
    enableTools(knowledge);
    m_scan->setText(toQt(homing::scanWords(knowledge.state, m_desk.now())));
    const Quarry* quarry = chosen();
    m_card->setVisible(quarry != nullptr);
    if (quarry != nullptr) {
        m_card->display(*quarry, guidanceOf(knowledge, *quarry, m_desk.now()), m_desk.now());
    }
}

void HomingPanel::list(const homing::Knowledge& knowledge)
{
    const std::vector<const Quarry*> quarries = homing::listed(knowledge);
    std::vector<TextTable::Row> rows;
    for (const Quarry* quarry : quarries) {
        const homing::Heard& heard = quarry->heard;
        const Duration age = std::max<Duration>(m_desk.now() - heard.at, 0s);
        const bool isCalling = knowledge.alertOf(*quarry) != nullptr;
        rows.push_back({keyOf(heard.id),
                        {toQt(knowledge.labelOf(heard.id)), toQt(homing::modeWords(*quarry)),
                         heard.batteryPercent ? tr("%1 %").arg(*heard.batteryPercent) : dash(),
                         toQt(formatDuration(age))},
                        !isCalling || age <= homing::Guidance::kStaleAfter ? "text" : "warning",
                        isCalling});
    }
    // A plot that was just typed is chosen before the picture has it.
    const std::string kept = m_chosen;
    m_table->setRows(std::move(rows));
    m_chosen = kept;
    if (chosen() == nullptr && !quarries.empty() && window()->findChild<QDialog*>() == nullptr) {
        m_chosen = quarries.front()->id();
    }
    if (chosen() != nullptr && m_table->chosen() != keyOf(m_chosen)) {
        m_table->choose(keyOf(m_chosen));
    }
}

void HomingPanel::enableTools(const homing::Knowledge& knowledge)
{
    const Quarry* quarry = chosen();
    const bool isBeacon = quarry != nullptr && quarry->heard.isBeacon();
    const bool isJoined = quarry != nullptr && quarry->handling.joined;
    m_reply->setEnabled(isBeacon);
    m_reply->setText(isBeacon && quarry->handling.isReplying ? tr("Stop replying") : tr("Reply"));
    m_text->setEnabled(isBeacon);
    m_show->setEnabled(quarry != nullptr);
    m_join->setVisible(isJoined || (quarry != nullptr && !knowledge.joinable().empty()));
    m_join->setText(isJoined ? tr("Part") : tr("Join…"));
    m_wake->setText(knowledge.state.waking.sendAt ? tr("Stop waking") : tr("Wake"));
}

void HomingPanel::followSelection()
{
    const auto knowledge = homing::Knowledge::of(m_desk.picture());
    for (const auto& [id, quarry] : knowledge.state.quarries) {
        if (const Alert* alert = knowledge.alertOf(quarry);
            alert != nullptr && alert->id == m_desk.selection().alert) {
            m_chosen = id;
            emit wanted();
            return;
        }
    }
}

void HomingPanel::showOnChart()
{
    const Quarry* quarry = chosen();
    const auto own = homing::Knowledge::of(m_desk.picture()).ownPosition(m_desk.now());
    const auto extent = quarry != nullptr ? extentOf(*quarry, own) : std::vector<Position>();
    if (extent.empty()) {
        emit m_desk.notice(tr("Neither its place nor own position is known."), false);
        return;
    }
    Position centre = extent.front();
    double radiusM = 0;
    for (const Position position : extent) {
        // The circle grows just enough to hold each.
        if (const RangeBearing way = rangeBearing(centre, position); way.rangeM > radiusM) {
            centre = travel(centre, way.bearingDeg, (way.rangeM - radiusM) / 2);
            radiusM = (way.rangeM + radiusM) / 2;
        }
    }
    emit showRequested(centre, radiusM);
}

void HomingPanel::joinOrPart()
{
    if (const Quarry* quarry = chosen(); quarry != nullptr && quarry->handling.joined) {
        m_desk.send(homing::Join{m_chosen});
    } else if (quarry != nullptr) {
        HomingDialogs::join(m_desk, window(), m_chosen);
    }
}

void HomingPanel::showEvent(QShowEvent* event)
{
    refresh();
    if (!event->spontaneous()) {
        emit shownChanged(true);
    }
}

void HomingPanel::hideEvent(QHideEvent* event)
{
    if (!event->spontaneous()) {
        emit shownChanged(false);
    }
}

} // namespace watchdeck
