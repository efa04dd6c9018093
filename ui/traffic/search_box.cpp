#include "ui/traffic/search_box.h"

#include "core/geo/position_text.h"
#include "core/watch/ecall/ecalls.h"
#include "core/watch/fences/fences.h"
#include "ui/desk/desk.h"
#include "ui/ecall/ecall_words.h"
#include "ui/theme/widgets.h"
#include "ui/traffic/target_words.h"

#include <QAbstractItemView>
#include <QBoxLayout>
#include <QCompleter>
#include <QLineEdit>
#include <QStyledItemDelegate>

#include "core/watch/gmdss/context.h"
#include "core/watch/gmdss/look_up.h"
#include <algorithm>
#include <ranges>

namespace watchdeck {

SearchBox::SearchBox(Desk& desk)
    : m_desk(desk)
    , m_field(makeSearchField(tr("Vessel or position")))
    , m_completer(new QCompleter(&m_results, this))
{
    m_field->setToolTip(tr(
        "Find a name, MMSI, IMEI, call sign, VIN, fence, position, channel or frequency (Ctrl+F)"));
    setFocusProxy(m_field);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(m_field);

    m_completer->setWidget(m_field);
    m_completer->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
    m_completer->setMaxVisibleItems(kMaxResults);
    m_completer->popup()->setObjectName("searchResults");
    m_completer->popup()->setItemDelegate(new QStyledItemDelegate(this));
    connect(m_field, &QLineEdit::textEdited, this, &SearchBox::search);
    connect(m_field, &QLineEdit::returnPressed, this,
            [this] { choose(std::max(0, m_completer->popup()->currentIndex().row())); });
    connect(m_completer, qOverload<const QModelIndex&>(&QCompleter::activated), this,
            [this](const QModelIndex& index) { choose(index.row()); });
}

void SearchBox::offer(const QString& text, std::function<void()> action)
{
    if (m_results.rowCount() < kMaxResults) {
        m_results.appendRow(new QStandardItem(text));
        m_actions.push_back(std::move(action));
    }
}

void SearchBox::search(const QString& text)
{
    m_results.clear();
    m_actions.clear();
    const QString wanted = text.trimmed();
    if (wanted.isEmpty()) {
        m_completer->popup()->hide();
        return;
    }
    // The reading is echoed before it is used: 54.37 is not 54°37′.
    const auto position = parsePosition(wanted.toStdString());
    if (position) {
        const auto cover = gmdss::Knowledge::of(m_desk.picture()).cover(*position);
        offer(tr("Go to %1").arg(toQt(formatPosition(*position))) +
                  (cover ? " · " + toQt(cover->words()) : QString()),
              [this, place = *position] { emit positionChosen(place); });
    }
    // Two digits are in most MMSIs, which would leave no room for the channel.
    const auto answers = gmdss::lookUp(wanted.toStdString());
    const bool isNumber = wanted.size() < 9 && wanted.front().isDigit();
    const auto offerAnswers = [&] {
        for (const std::string& answer : answers) {
            offer(toQt(answer), {});
        }
    };
    if (isNumber) {
        offerAnswers();
    }
    std::set<Mmsi> inFleet;
    for (const FleetEntry& entry : m_desk.fleet()) {
        if (m_results.rowCount() < kMaxResults && entry.matches(m_desk.picture(), wanted)) {
            offer(tr("%1 · fleet").arg(toQt(entry.label)),
                  [this, key = entry.key] { m_desk.goTo({.fleet = key}); });
            inFleet.insert(entry.mmsi.value_or(kOwnShip));
        }
    }
    const std::string capitals = wanted.toUpper().toStdString();
    std::vector<const Target*> found;
    for (const Target& target : m_desk.picture().tracks().targets()) {
        if (TargetWords::matches(target, capitals) && !inFleet.contains(target.mmsi)) {
            found.push_back(&target);
        }
    }
    const auto best = found.begin() + std::min<std::ptrdiff_t>(kMaxResults, std::ssize(found));
    std::ranges::partial_sort(found, best, {}, [&](const Target* target) {
        return std::pair(!target->particulars.name.starts_with(capitals), target->label());
    });
    std::for_each(found.begin(), best, [this](const Target* target) {
        const QString name = toQt(target->particulars.name);
        offer((name.isEmpty() ? name : name + " · ") + toQt(target->mmsi.toString()) + " · " +
                  TargetWords::kind(*target),
              [this, mmsi = target->mmsi] { m_desk.goTo({.target = mmsi}); });
    });
    for (const auto& [id, fence] : m_desk.picture().fences().all()) {
        if (toQt(fence.name).contains(wanted, Qt::CaseInsensitive)) {
            offer(tr("%1 · fence").arg(toQt(fence.name)),
                  [this, id = id] { m_desk.goTo({.fence = id}); });
        }
    }
    offerEcalls(capitals);
    if (!isNumber) {
        offerAnswers();
    }
    if (m_actions.empty()) {
        const bool mayBePosition =
            std::ranges::count_if(wanted, [](QChar c) { return c.isDigit(); }) >= 2 &&
            !Mmsi::parse(capitals);
        offer(mayBePosition ? toQt(position.error().message)
                            : tr("Nothing has that name or number"),
              {});
    }
    const int width = std::clamp(m_completer->popup()->sizeHintForColumn(0) + Theme::space(4),
                                 m_field->width(), Theme::space(200));
    m_completer->complete(
        QRect(m_field->width() - width, 0, width, m_field->height() + Theme::space(1)));
}

/// The newest first, open or ended.
void SearchBox::offerEcalls(const std::string& capitals)
{
    const auto holdsIt = [&](std::string_view text) {
        return text.find(capitals) != std::string_view::npos;
    };
    for (const auto& [id, session] : std::views::reverse(m_desk.picture().ecalls().all())) {
        const ecall::Evidence& known = session.known;
        if (m_results.rowCount() < kMaxResults &&
            (holdsIt(known.vin()) || holdsIt(known.number) || holdsIt(known.imei))) {
            offer(EcallWords::title(session) + " · " + EcallWords::shortStatus(session),
                  [this, id = id] { m_desk.goTo({.ecall = id}); });
        }
    }
}

void SearchBox::choose(int row)
{
    if (row < std::ssize(m_actions) && m_actions[static_cast<std::size_t>(row)]) {
        const auto action = std::exchange(m_actions, {})[static_cast<std::size_t>(row)];
        m_completer->popup()->hide();
        m_field->clear();
        action();
    }
}

} // namespace watchdeck
