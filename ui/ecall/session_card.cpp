#include "ui/ecall/session_card.h"

#include "core/watch/ecall/ecalls.h"
#include "core/watch/ecall/wording.h"
#include "ui/desk/desk.h"
#include "ui/desk/exports.h"
#include "ui/ecall/call_controls.h"
#include "ui/ecall/call_history.h"
#include "ui/ecall/calls.h"
#include "ui/ecall/compare_dialog.h"
#include "ui/ecall/ecall_dialogs.h"
#include "ui/ecall/ecall_words.h"
#include "ui/ecall/nuisance_dialog.h"
#include "ui/ecall/registry_file.h"
#include "ui/theme/style.h"
#include "ui/theme/widgets.h"

#include <QBoxLayout>
#include <QMenu>
#include <QProgressBar>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>

namespace watchdeck {

using namespace ecall;

namespace {

constexpr Duration kTimerStep = 100ms;

QLayout* makeColumn(std::initializer_list<QWidget*> parts)
{
    auto* column = new QVBoxLayout;
    column->setSpacing(Theme::space(1.5));
    for (QWidget* part : parts) {
        column->addWidget(part);
    }
    column->addStretch();
    return column;
}

void showText(QLabel* label, const QString& text)
{
    label->setText(text);
    label->setVisible(!text.isEmpty());
}

void showElided(QLabel* label, const QString& text)
{
    const QString fitting = label->fontMetrics().elidedText(text, Qt::ElideRight, label->width());
    label->setText(fitting);
    label->setToolTip(fitting == text ? QString() : plainTip(text));
}

} // namespace

SessionCard::SessionCard(Desk& desk, const RegistryFile& registry, std::function<void()> zoom)
    : m_desk(desk)
    , m_registry(registry)
    , m_title(makeLabel({}, Theme::Text::Title))
    , m_status(makeLabel({}, Theme::Text::Strong))
    , m_redial(new QProgressBar)
    , m_zoom(makeButton(tr("Zoom"), std::move(zoom)))
    , m_dispatch(makeButton({}, [this] { dispatchOrExport(); }))
    , m_end(makeButton(tr("End…"), [this] { EcallDialogs::end(m_desk, m_session, window()); }))
    , m_controls(new CallControls(desk))
    , m_scroll(new QScrollArea)
    , m_doubt(new QWidget)
    , m_doubtText(makeParagraph())
    , m_hazards(makeParagraph({}, Theme::Text::Strong))
    , m_notes(makeParagraph())
    , m_vehicle(new FactSheet(Theme::space(12)))
    , m_scene(new FactSheet(Theme::space(17)))
    , m_handling(new FactSheet(Theme::space(15)))
    , m_history(new CallHistory(desk))
{
    setAccessibleName(tr("Session card"));
    m_zoom->setIcon(themedIcon("locate"));
    m_zoom->setToolTip(tr("Show the scene on the chart, with the two earlier positions"));
    m_redial->setObjectName("redial");
    m_redial->setTextVisible(false);
    m_redial->setRange(0, static_cast<int>(kRedialWait / kTimerStep));
    m_scroll->setWidget(makeBody());
    m_scroll->setWidgetResizable(true);
    m_scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    auto* top = new QVBoxLayout;
    top->setContentsMargins(Theme::space(3), 0, Theme::space(3), Theme::space(1.5));
    top->setSpacing(Theme::space(1.5));
    top->addLayout(makeHeader());
    top->addWidget(m_controls);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(top);
    column->addWidget(m_redial);
    column->addWidget(m_scroll, 1);
}

QLayout* SessionCard::makeHeader()
{
    auto* words = new QVBoxLayout;
    words->setSpacing(0);
    for (QLabel* label : {m_title, m_status}) {
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        words->addWidget(label);
    }
    QPushButton* more = makeButton(tr("More"), [] {});
    auto* menu = new QMenu(this);
    more->setMenu(menu);
    more->setProperty("drops", true);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { fillMenu(*menu); });
    auto* row = new QHBoxLayout;
    row->setSpacing(Theme::space(1.5));
    row->addLayout(words, 1);
    for (QWidget* button : std::initializer_list<QWidget*>{m_zoom, m_dispatch, m_end, more}) {
        row->addWidget(button);
    }
    return row;
}

QWidget* SessionCard::makeBody()
{
    m_doubt->setObjectName("doubt");
    auto* question = new QHBoxLayout(m_doubt);
    question->setContentsMargins(Theme::space(2), Theme::space(1), Theme::space(1),
                                 Theme::space(1));
    question->addWidget(m_doubtText, 1);
    question->addWidget(makeButton(
        tr("Compare…"), [this] { (new CompareDialog(m_desk, m_session, window()))->show(); }));
    m_hazards->setObjectName("hazards");
    m_notes->setProperty("error", true);

    auto* columns = new QHBoxLayout;
    columns->setSpacing(Theme::space(4));
    columns->addLayout(makeColumn({m_scene, m_notes}), 12);
    columns->addLayout(makeColumn({m_hazards, m_vehicle}), 11);
    columns->addLayout(makeColumn({m_handling, m_history}), 10);
    auto* body = new QWidget;
    auto* column = new QVBoxLayout(body);
    column->setContentsMargins(Theme::space(3), Theme::space(2), Theme::space(3), Theme::space(1));
    column->setSpacing(Theme::space(2));
    column->addWidget(m_doubt);
    column->addLayout(columns, 1);
    return body;
}

void SessionCard::fillMenu(QMenu& menu)
{
    menu.clear();
    const Ecalls& ecalls = m_desk.picture().ecalls();
    const Session* session = ecalls.find(m_session);
    if (session == nullptr) {
        return;
    }
    const auto addCopy = [&](const QString& name, const std::string& text) {
        menu.addAction(name, this, [this, text] { Exports::copy(m_desk, toQt(text)); })
            ->setEnabled(!text.empty());
    };
    menu.addAction(tr("Merge with another session…"), this,
                   [this, id = m_session] { (new CompareDialog(m_desk, id, window()))->show(); })
        ->setEnabled(canHandleCalls(m_desk) && session->isOpen() && ecalls.open().size() > 1);
    menu.addAction(tr("Put the caller on the nuisance list…"), this,
                   [this, known = session->known] {
                       (new NuisanceDialog(m_desk, known, window()))->show();
                   })
        ->setEnabled(canHandleCalls(m_desk));
    menu.addSeparator();
    const auto& position = session->known.position;
    addCopy(tr("Copy the position in degrees"),
            position ? fmt::format("{:.6f}, {:.6f}", position->lat, position->lon) : "");
    addCopy(tr("Copy the MSD as hex"), session->known.bestHex);
}

void SessionCard::dispatchOrExport()
{
    const Session* session = m_desk.picture().ecalls().find(m_session);
    if (session != nullptr && session->dispatches.empty()) {
        EcallDialogs::dispatch(m_desk, m_registry, m_session, window());
    } else {
        EcallDialogs::exportCap(m_desk, m_session, window());
    }
}

void SessionCard::setSession(const Session& session)
{
    if (std::exchange(m_session, session.id) != session.id) {
        m_scroll->verticalScrollBar()->setValue(0);
    }
    showHeader(session);
    m_controls->setSession(session);
    showDoubts(session);
    showFacts(session);
    m_history->setSession(session);
}

void SessionCard::showHeader(const Session& session)
{
    const bool isDispatched = !session.dispatches.empty();
    const bool canAct = session.isOpen() && canHandleCalls(m_desk);
    m_zoom->setEnabled(session.known.position.has_value());
    m_dispatch->setText(isDispatched ? tr("Export CAP…") : tr("Dispatch…"));
    m_dispatch->setEnabled(isDispatched || canAct);
    setStyleValue(m_dispatch, "primary",
                  !isDispatched && !session.test && session.status() != Status::Ringing);
    m_end->setEnabled(canAct);
    layout()->activate();
    showElided(m_title, EcallWords::title(session));
    showElided(m_status, EcallWords::status(session, m_desk.now()));
    setStyleValue(m_status, "tone", EcallWords::colorName(session));
    const Duration left = session.status() == Status::Dropped
                              ? session.statusSince() + kRedialWait - m_desk.now()
                              : 0s;
    m_redial->setValue(static_cast<int>(std::clamp<Duration>(left, 0s, kRedialWait) / kTimerStep));
}

void SessionCard::showDoubts(const Session& session)
{
    const std::vector<Doubt> doubts = m_desk.picture().ecalls().doubtsAbout(session);
    m_doubt->setVisible(!doubts.empty());
    if (!doubts.empty()) {
        m_doubtText->setText(
            tr("Is this the same vehicle as eCall %1? In doubt: %2.")
                .arg(doubts.front().session)
                .arg(toQt(doubts.front().reason)) +
            (doubts.size() > 1 ? tr(" (And %1 more.)").arg(doubts.size() - 1) : QString()));
    }
}

void SessionCard::showFacts(const Session& session)
{
    const Evidence& known = session.known;
    QStringList notes;
    for (const std::string& note : dataNotes(session)) {
        notes << toQt(note);
    }
    showText(m_notes, notes.join(' '));
    showText(m_hazards, EcallWords::hazards(known));
    m_scene->setRows(EcallWords::scene(known, m_desk.now()) + EcallWords::caller(session));

    EcallWords::Rows rows = EcallWords::vehicle(known, m_desk.now());
    if (const auto listed = m_registry.find(known.vin())) {
        rows =
            EcallWords::registered(*listed, false) + rows + EcallWords::registered(*listed, true);
    } else if (m_registry.isLoaded() && !known.vin().empty()) {
        rows.append({tr("Plate"), tr("Not in the registry"), true});
    }
    m_vehicle->setRows(rows);

    rows = EcallWords::handling(session);
    m_handling->setVisible(
        std::ranges::any_of(rows, [](const FactSheet::Row& row) { return !row.value.isEmpty(); }));
    m_handling->setRows(rows);
}

} // namespace watchdeck
