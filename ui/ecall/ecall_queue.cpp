#include "ui/ecall/ecall_queue.h"

#include "core/watch/ecall/ecalls.h"
#include "core/watch/ecall/wording.h"
#include "ui/desk/desk.h"
#include "ui/ecall/calls.h"
#include "ui/ecall/ecall_words.h"
#include "ui/theme/keyed_model.h"
#include "ui/theme/row_painter.h"
#include "ui/theme/widgets.h"
#include "ui/traffic/target_words.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPainter>
#include <QStyledItemDelegate>
#include <QTabBar>
#include <QTableView>

#include <ranges>

namespace watchdeck {

using namespace ecall;

namespace {

const Session* sessionAt(const Desk& desk, const QModelIndex& index)
{
    const auto* model = static_cast<const KeyedModel*>(index.model());
    return index.isValid()
               ? desk.picture().ecalls().find(static_cast<SessionId>(model->keyAt(index.row())))
               : nullptr;
}

/// What sets its place in the queue, or needs a decision.
QString remarkOn(const Session& session)
{
    if (!session.doubts.empty()) {
        return EcallQueue::tr("Same as %1?").arg(session.doubts.front().session);
    }
    if (!session.dispatches.empty()) {
        return ecall::changeSinceDispatch(session).empty() ? EcallQueue::tr("Help sent")
                                                           : EcallQueue::tr("Tell responders");
    }
    return session.nuisance.empty() ? QString() : EcallQueue::tr("Nuisance");
}

class SessionDelegate : public QStyledItemDelegate {
public:
    SessionDelegate(const Desk& desk, QObject* parent)
        : QStyledItemDelegate(parent)
        , m_desk(desk)
    {
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override
    {
        const Session* session = sessionAt(m_desk, index);
        if (session == nullptr) {
            return;
        }
        using Text = Theme::Text;
        const QRect row = option.rect;
        const QColor color = Theme::color(EcallWords::colorName(*session));
        const QColor faint = Theme::color("faint");
        painter->save();
        if (option.state.testFlag(QStyle::State_Selected)) {
            painter->fillRect(row, Theme::color("selected"));
        }
        if (session->isOpen()) {
            painter->fillRect(row.left(), row.top() + 1, Theme::space(1), row.height() - 2, color);
        }
        const int height = Theme::space(4.25);
        const QRect upper(row.left() + Theme::space(3), row.center().y() - height + 1,
                          row.width() - Theme::space(5), height);
        const QRect nameRoom = drawPart(*painter, upper, Qt::AlignRight,
                                        EcallWords::shortStatus(*session), Text::Strong, color);
        drawPart(*painter, nameRoom, Qt::AlignLeft, EcallWords::name(*session), Text::Strong,
                 Theme::color("text"));
        const QString age =
            session->isOpen()
                ? toQt(formatDuration(std::max<Duration>(m_desk.now() - session->openedAt, 0s)))
                : EcallQueue::tr("%1 ago").arg(
                      TargetWords::shortAge(m_desk.now() - session->statusSince()));
        QRect rest = drawPart(*painter, upper.translated(0, height), Qt::AlignRight, age,
                              Text::Small, faint);
        if (const QString remark = remarkOn(*session); !remark.isEmpty()) {
            const bool isGood = session->doubts.empty() && !session->dispatches.empty();
            rest = drawPart(*painter, rest, Qt::AlignLeft, remark, Text::Small,
                            Theme::color(isGood ? "good" : "warning"));
        }
        drawPart(*painter, rest, Qt::AlignLeft, toQt(vehicleWords(session->known)), Text::Small,
                 faint);
        painter->restore();
    }

private:
    const Desk& m_desk;
};

std::vector<KeyedModel::Key> openOnes(const Ecalls& ecalls, bool tests)
{
    std::vector<const Session*> sessions;
    for (const SessionId id : ecalls.open()) {
        if (const Session* session = ecalls.find(id); session->test == tests) {
            sessions.push_back(session);
        }
    }
    std::ranges::sort(sessions,
                      [](const Session* a, const Session* b) { return comesBefore(*a, *b); });
    std::vector<KeyedModel::Key> keys(sessions.size());
    std::ranges::transform(sessions, keys.begin(), &Session::id);
    return keys;
}

/// The newest first.
std::vector<KeyedModel::Key> endedOnes(const Ecalls& ecalls)
{
    std::vector<KeyedModel::Key> keys;
    for (const auto& [time, id] : std::views::reverse(ecalls.kept())) {
        if (const Session* session = ecalls.find(id); session != nullptr && !session->mergedInto) {
            keys.push_back(id);
        }
    }
    return keys;
}

QString counted(const QString& name, std::size_t count)
{
    return count == 0 ? name : QString("%1 · %2").arg(name).arg(count);
}

} // namespace

class EcallQueue::Model : public KeyedModel {
public:
    Model(const Desk& desk, QObject* parent)
        : KeyedModel(parent)
        , m_desk(desk)
    {
    }

    void show(std::vector<Key> keys) { setKeys(std::move(keys)); }

    [[nodiscard]] int columnCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : 1;
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override
    {
        const Session* session = sessionAt(m_desk, index);
        if (session == nullptr || (role != Qt::DisplayRole && role != Qt::ToolTipRole)) {
            return {};
        }
        QStringList parts{EcallWords::title(*session), EcallWords::shortStatus(*session),
                          remarkOn(*session)};
        parts.removeAll(QString());
        return role == Qt::DisplayRole ? parts.join(", ") : plainTip(parts.join('\n'));
    }

private:
    const Desk& m_desk;
};

EcallQueue::EcallQueue(Desk& desk)
    : m_desk(desk)
    , m_model(new Model(desk, this))
    , m_tabs(new QTabBar)
    , m_table(makeTable(m_model))
    , m_empty(showWhenEmpty(m_table, {}))
{
    m_tabs->setObjectName("pageTabs");
    m_tabs->setAccessibleName(tr("Queues"));
    m_tabs->setUsesScrollButtons(false);
    for (const QString& name : {tr("Calls"), tr("Service"), tr("Ended", "eCall")}) {
        m_tabs->addTab(name);
    }
    m_table->setAccessibleName(tr("eCall queue"));
    m_table->setItemDelegate(new SessionDelegate(desk, this));
    m_table->horizontalHeader()->hide();
    m_table->horizontalHeader()->setStretchLastSection(true);
    m_table->verticalHeader()->setDefaultSectionSize(Theme::space(10));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(m_tabs);
    column->addWidget(m_table);
    setFocusProxy(m_table);

    m_model->drive(
        m_table, [this] { return std::optional<KeyedModel::Key>(m_marked); },
        [this](KeyedModel::Key key) { m_desk.goTo({.ecall = static_cast<SessionId>(key)}); });
    connect(m_table, &QTableView::clicked, this, [this] {
        // A row is marked before anything is selected.
        if (m_marked && m_desk.selection().ecall != m_marked) {
            m_desk.goTo({.ecall = m_marked});
        }
    });
    connect(m_table, &QTableView::activated, this, [this](const QModelIndex& index) {
        if (const Session* session = sessionAt(m_desk, index);
            session != nullptr && session->status() == Status::Ringing) {
            takeCall(m_desk, session->id);
        }
    });
    connect(m_tabs, &QTabBar::currentChanged, this, [this] {
        refresh();
        if (const Session* session = first(); session && !m_model->indexOf(m_marked).isValid()) {
            m_desk.select({.ecall = session->id});
        }
    });
    connect(&desk, &Desk::ticked, m_table->viewport(), qOverload<>(&QWidget::update));
}

void EcallQueue::refresh()
{
    const Ecalls& ecalls = m_desk.picture().ecalls();
    auto calls = openOnes(ecalls, false);
    m_tabs->setTabText(Calls, counted(tr("Calls"), calls.size()));
    m_tabs->setTabText(Tests, counted(tr("Service"), ecalls.open().size() - calls.size()));
    switch (m_tabs->currentIndex()) {
    case Calls:
        m_empty->setText(tr("No vehicle is calling."));
        m_model->show(std::move(calls));
        break;
    case Tests:
        m_empty->setText(tr("Test calls wait here.\nThey do not ring, and end by themselves."));
        m_model->show(openOnes(ecalls, true));
        break;
    default:
        m_empty->setText(tr("Ended sessions stay here until their data expires."));
        m_model->show(endedOnes(ecalls));
    }
}

void EcallQueue::mark(const Session* session)
{
    const auto id = session != nullptr ? std::optional(session->id) : std::nullopt;
    const bool isNew = std::exchange(m_marked, id) != id;
    if (isNew && session != nullptr) {
        const Page open = session->test ? Tests : Calls;
        m_tabs->setCurrentIndex(session->isOpen() ? open : Ended);
    }
    m_model->showSelection();
}

const Session* EcallQueue::first() const
{
    return sessionAt(m_desk, m_model->index(0, 0));
}

} // namespace watchdeck
