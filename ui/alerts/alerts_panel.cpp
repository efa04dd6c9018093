#include "ui/alerts/alerts_panel.h"

#include "core/watch/alerts/alerts.h"
#include "ui/alerts/alert_order.h"
#include "ui/alerts/alert_painter.h"
#include "ui/alerts/alert_words.h"
#include "ui/theme/widgets.h"

#include <QApplication>
#include <QKeyEvent>
#include <QStyledItemDelegate>

namespace watchdeck {

namespace {

const Alert* alertAt(const Desk& desk, const QModelIndex& index)
{
    if (!index.isValid()) {
        return nullptr;
    }
    const auto key = static_cast<const KeyedModel*>(index.model())->keyAt(index.row());
    return desk.picture().alerts().find(static_cast<AlertId>(key));
}

QRect cardIn(const QRect& row)
{
    return row.adjusted(Theme::space(2), Theme::space(0.5), -Theme::space(2), -Theme::space(0.5));
}

QRect buttonIn(const QRect& row)
{
    const QRect card = cardIn(row);
    QRect button(0, 0, Theme::space(10), Theme::space(7));
    button.moveCenter(card.center());
    button.moveRight(card.right() - Theme::space(1.5));
    return button;
}

class AlertDelegate : public QStyledItemDelegate {
public:
    AlertDelegate(const Desk& desk, QObject* parent)
        : QStyledItemDelegate(parent)
        , m_desk(desk)
    {
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem&, const QModelIndex&) const override
    {
        return {Theme::space(40), Theme::space(13)};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override
    {
        const Alert* alert = alertAt(m_desk, index);
        if (alert == nullptr) {
            return;
        }
        QRect card = cardIn(option.rect);
        if (leaderOf(*alert, m_desk.picture().alerts()) != nullptr) {
            painter->fillRect(card.left() + Theme::space(1.5), option.rect.top(), Theme::space(0.5),
                              option.rect.height(), Theme::color("faint"));
            card.setLeft(card.left() + Theme::space(4));
        }
        const QRect button = buttonIn(option.rect);
        const bool hasButton = alert->needsAcknowledgement();
        paintAlert(*painter, card, hasButton ? card.right() - button.left() : 0, *alert, m_desk,
                   false);

        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        const double radius = Theme::space(1.5);
        if (option.state.testFlag(QStyle::State_Selected)) {
            painter->setPen(QPen(Theme::color("accent"), 2));
            painter->drawRoundedRect(card.adjusted(1, 1, -1, -1), radius, radius);
        }
        if (hasButton) {
            const QColor color = AlertWords::color(*alert);
            painter->setPen(color);
            painter->setBrush(Theme::color("panel"));
            painter->drawRoundedRect(QRectF(button).adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);
            painter->setFont(Theme::font(Theme::Text::Strong));
            painter->drawText(button, Qt::AlignCenter, AlertsPanel::tr("Ack"));
        }
        painter->restore();
    }

private:
    const Desk& m_desk;
};

} // namespace

AlertsModel::AlertsModel(Desk& desk, QObject* parent)
    : KeyedModel(parent)
    , m_desk(desk)
{
    connect(&desk, &Desk::alertsChanged, this, &AlertsModel::refresh);
    refresh();
}

void AlertsModel::refresh()
{
    setKeys({m_desk.alertOrder().begin(), m_desk.alertOrder().end()});
}

int AlertsModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : 1;
}

QVariant AlertsModel::data(const QModelIndex& index, int role) const
{
    const Alert* alert = alertAt(m_desk, index);
    if (alert != nullptr && role == Qt::DisplayRole) {
        return toQt(alert->title);
    }
    if (alert != nullptr && role == Qt::ToolTipRole) {
        return plainTip(toQt(alert->title + '\n' + alert->text));
    }
    return {};
}

AlertsPanel::AlertsPanel(Desk& desk)
    : m_desk(desk)
    , m_model(new AlertsModel(desk, this))
{
    setAccessibleName(tr("Alerts"));
    QListView::setModel(m_model);
    setItemDelegate(new AlertDelegate(desk, this));
    setUniformItemSizes(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumHeight(Theme::space(28));
    showWhenEmpty(this, tr("No alerts.\nCalls for help, fence crossings and faults appear here."));
    m_model->drive(
        this, [&desk] { return std::optional<KeyedModel::Key>(desk.selection().alert); },
        [&desk](KeyedModel::Key id) { desk.goTo({.alert = static_cast<AlertId>(id)}); });
    connect(&desk, &Desk::selectionChanged, m_model, &KeyedModel::showSelection);
    connect(&desk, &Desk::alertsChanged, this, &AlertsPanel::revealTopAlert);
    connect(&desk, &Desk::ticked, viewport(), qOverload<>(&QWidget::update));
    connect(&desk, &Desk::flashed, viewport(), qOverload<>(&QWidget::update));
}

QRect AlertsPanel::ackButton(int row) const
{
    return buttonIn(visualRect(m_model->index(row, 0)));
}

void AlertsPanel::revealTopAlert()
{
    const Alert* top = m_desk.topAlert();
    const AlertId waiting = top != nullptr && top->needsAcknowledgement() ? top->id : 0;
    if (std::exchange(m_revealed, waiting) != waiting && waiting != 0) {
        doItemsLayout();
        scrollTo(m_model->indexOf(waiting));
    }
}

void AlertsPanel::mousePressEvent(QMouseEvent* event)
{
    const QModelIndex index = indexAt(event->pos());
    const bool isOnButton =
        event->button() == Qt::LeftButton && ackButton(index.row()).contains(event->pos());
    const Alert* alert = alertAt(m_desk, index);
    if (isOnButton && alert != nullptr && alert->needsAcknowledgement()) {
        m_desk.acknowledgeByClick(alert->id);
        return;
    }
    if (alert != nullptr && m_desk.selection().alert == alert->id) {
        m_desk.goTo({.alert = alert->id});
    }
    QListView::mousePressEvent(event);
}

void AlertsPanel::keyPressEvent(QKeyEvent* event)
{
    const Alert* alert = m_desk.picture().alerts().find(m_desk.selection().alert.value_or(0));
    if (event->key() == Qt::Key_Space && alert != nullptr && alert->needsAcknowledgement()) {
        m_desk.send(Acknowledge{alert->id});
    } else {
        QListView::keyPressEvent(event);
    }
}

} // namespace watchdeck
