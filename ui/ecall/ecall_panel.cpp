#include "ui/ecall/ecall_panel.h"

#include "core/watch/ecall/ecalls.h"
#include "ui/desk/desk.h"
#include "ui/desk/focus.h"
#include "ui/ecall/calls.h"
#include "ui/ecall/ecall_queue.h"
#include "ui/ecall/msd_dialog.h"
#include "ui/ecall/nuisance_dialog.h"
#include "ui/ecall/registry_file.h"
#include "ui/ecall/session_card.h"
#include "ui/theme/widgets.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QScrollArea>
#include <QShowEvent>
#include <QTimer>

namespace watchdeck {

using ecall::Session;

namespace {

constexpr double kTrustedViewM = 200;
constexpr double kUntrustedViewM = 2000;
/// Many changes at once make one refresh.
constexpr Duration kGatherFor = 30ms;

} // namespace

EcallPanel::EcallPanel(Desk& desk)
    : m_desk(desk)
    , m_registry(new RegistryFile(desk, this))
    , m_tools(new QWidget)
    , m_registryStatus(makeFaintLabel({}))
    , m_queue(new EcallQueue(desk))
    , m_card(new SessionCard(desk, *m_registry, [this] { zoom(); }))
    , m_cardArea(new QScrollArea)
    , m_empty(makeFaintLabel(
          tr("A call from a vehicle shows here, with its position, occupants and hazards.\nCalls "
             "come by a link of the type ecall-sip, and an MSD can be pasted as hex.")))
{
    m_queue->setFixedWidth(Theme::space(68));
    m_cardArea->setWidget(m_card);
    m_cardArea->setWidgetResizable(true);
    m_cardArea->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_cardArea->setFocusPolicy(Qt::NoFocus);
    m_empty->setWordWrap(true);
    m_empty->setAlignment(Qt::AlignCenter);
    auto* rule = new QWidget;
    rule->setObjectName("rule");
    rule->setFixedWidth(1);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(m_queue);
    row->addWidget(rule);
    row->addWidget(m_cardArea, 1);
    row->addWidget(m_empty, 1);
    setFocusProxy(m_queue);
    setFocusPolicy(Qt::TabFocus);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    addTools();

    auto* soon = new QTimer(this);
    soon->setSingleShot(true);
    connect(soon, &QTimer::timeout, this, &EcallPanel::refresh);
    connect(&desk, &Desk::logged, this, [soon] {
        if (!soon->isActive()) {
            soon->start(kGatherFor);
        }
    });
    connect(&desk, &Desk::startedAfresh, this, [this] {
        m_revision.reset();
        refresh();
    });
    connect(&desk, &Desk::selectionChanged, this, &EcallPanel::refresh);
    connect(&desk, &Desk::ticked, this, &EcallPanel::refresh);
}

void EcallPanel::addTools()
{
    m_registryStatus->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_registryStatus->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    auto* row = new QHBoxLayout(m_tools);
    row->setContentsMargins(0, Theme::space(1), Theme::space(2), 0);
    row->setSpacing(Theme::space(1.5));
    row->addWidget(m_registryStatus, 1);
    row->addWidget(makeButton(tr("Paste an MSD…"), [this] { pasteMsd(); }));
    row->addWidget(makeButton(tr("Nuisance list…"),
                              [this] { (new NuisanceDialog(m_desk, {}, window()))->show(); }));
}

void EcallPanel::pasteMsd()
{
    (new MsdDialog(m_desk, window()))->show();
}

QSize EcallPanel::minimumSizeHint() const
{
    return {};
}

void EcallPanel::showEvent(QShowEvent* event)
{
    m_revision.reset();
    refresh();
    if (!event->spontaneous()) {
        emit shownChanged(true);
    }
}

void EcallPanel::hideEvent(QHideEvent* event)
{
    if (!event->spontaneous()) {
        emit shownChanged(false);
    }
}

const Session* EcallPanel::choose() const
{
    const Ecalls& ecalls = m_desk.picture().ecalls();
    if (const Session* selected = ecalls.follow(m_desk.selection().ecall.value_or(0))) {
        return selected;
    }
    // Whoever is talking to a vehicle keeps its card, though another rings.
    const Session* shown = ecalls.follow(m_shown);
    if (shown != nullptr && shown == ecalls.talking()) {
        return shown;
    }
    if (const Session* alerted = sessionOf(m_desk.picture(), focusOf(m_desk).alert)) {
        return alerted;
    }
    return shown != nullptr && shown->isOpen() ? shown : m_queue->first();
}

void EcallPanel::count()
{
    const Ecalls& ecalls = m_desk.picture().ecalls();
    const auto calls = std::ranges::count_if(
        ecalls.open(), [&](ecall::SessionId id) { return !ecalls.find(id)->test; });
    const std::size_t ringing = ringingCalls(m_desk.picture()).size();
    if (ringing > 0) {
        emit titleChanged(tr("eCall · %1 ringing").arg(ringing));
    } else {
        emit titleChanged(calls > 0 ? tr("eCall · %1").arg(calls) : tr("eCall"));
    }
}

void EcallPanel::refresh()
{
    const std::uint64_t revision = m_desk.picture().ecalls().revision();
    const bool hasChanged = std::exchange(m_revision, revision) != revision;
    if (hasChanged) {
        count();
    }
    if (!isVisible()) {
        return;
    }
    if (hasChanged) {
        m_queue->refresh();
    }
    const Session* session = choose();
    m_shown = session != nullptr ? session->id : 0;
    m_queue->mark(session);
    m_cardArea->setVisible(session != nullptr);
    m_empty->setVisible(session == nullptr);
    if (session != nullptr) {
        m_card->setSession(*session);
    }
    m_registryStatus->setText(m_registryStatus->fontMetrics().elidedText(
        m_registry->status(), Qt::ElideRight, m_registryStatus->width()));
    m_registryStatus->setToolTip(plainTip(m_registry->problem()));
    setStyleValue(m_registryStatus, "error", !m_registry->problem().isEmpty());
}

void EcallPanel::zoom()
{
    const Session* session = m_desk.picture().ecalls().find(m_shown);
    if (session == nullptr || !session->known.position) {
        return;
    }
    const ecall::Evidence& known = session->known;
    double radiusM = known.isTrusted ? kTrustedViewM : kUntrustedViewM;
    for (const Position& place : known.msd.value_or(ecall::Msd()).earlierPositions()) {
        radiusM = std::max(radiusM, 1.2 * localDistanceM(place, *known.position));
    }
    m_desk.select({.ecall = m_shown});
    emit showRequested(*known.position, radiusM);
}

} // namespace watchdeck
