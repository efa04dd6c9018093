// What a DeskWindow has when it is not the live watch.

#include "ui/desk/desk.h"
#include "ui/theme/widgets.h"
#include "ui/window/desk_window.h"
#include "ui/window/mode_bar.h"
#include "ui/window/timeline_bar.h"

#include <QDialog>
#include <QLayout>
#include <QMenu>
#include <QPainter>
#include <QPointer>
#include <QToolBar>

namespace watchdeck {

void DeskWindow::addPlaybackBars(QLayout& column)
{
    m_modeBar = new ModeBar(*m_desk);
    connect(m_modeBar, &ModeBar::connectRequested, this, &DeskWindow::connectRequested);
    connect(m_modeBar, &ModeBar::openRequested, this, &DeskWindow::openRequested);
    connect(m_modeBar, &ModeBar::bridgeRequested, this, &DeskWindow::bridgeRequested);
    connect(m_modeBar, &ModeBar::exerciseRequested, this, [this] {
        emit exerciseRequested(toQt(m_desk->playback().value_or(Playback{}).file), m_desk->now());
    });
    column.addWidget(m_modeBar);
    connect(m_desk.get(), &Desk::startingAfresh, this, &DeskWindow::closeDialogs);
    if (m_desk->mode() == Desk::Mode::Demonstration) {
        m_modeBar->addButton(tr("Training…"), [this] { emit trainingRequested(); });
        return;
    }
    auto* holder = new QToolBar;
    holder->setObjectName("timelineHolder");
    holder->setMovable(false);
    holder->addWidget(new TimelineBar(*m_desk));
    addToolBar(Qt::BottomToolBarArea, holder);
    if (m_desk->mode() == Desk::Mode::Exercise) {
        const int frame = Theme::space(1.5);
        setContentsMargins(frame, frame, frame, frame);
        setWindowTitle(tr("EXERCISE – %1").arg(windowTitle()));
    }
}

/// An exercise lies in a striped frame, which no other window has.
void DeskWindow::paintEvent(QPaintEvent* event)
{
    QMainWindow::paintEvent(event);
    if (m_desk->mode() != Desk::Mode::Exercise) {
        return;
    }
    QPainter painter(this);
    painter.setClipRegion(QRegion(rect()).subtracted(contentsRect()));
    QLinearGradient stripes(0, 0, Theme::space(4), Theme::space(4));
    stripes.setSpread(QGradient::RepeatSpread);
    const QColor dark = Theme::color("simulation");
    const QColor light = Theme::color("simulationPanel");
    stripes.setStops({{0, dark}, {0.66, dark}, {0.68, light}, {0.98, light}, {1, dark}});
    painter.fillRect(rect(), stripes);
}

void DeskWindow::closeDialogs()
{
    for (QMenu* menu : findChildren<QMenu*>()) {
        menu->hide();
    }
    const auto found = findChildren<QDialog*>();
    for (const QPointer<QDialog>& dialog : QList<QPointer<QDialog>>(found.begin(), found.end())) {
        if (dialog && !dialog->property(kOutlastsSeek).toBool()) {
            // Closing would delete it only later, and it may point into the picture.
            if (dialog->testAttribute(Qt::WA_DeleteOnClose)) {
                delete dialog;
            } else {
                dialog->reject();
            }
        }
    }
}

} // namespace watchdeck
