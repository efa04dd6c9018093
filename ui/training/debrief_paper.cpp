// DebriefDialog::pdfOf().

#include "core/training/scenario.h"
#include "ui/theme/paper.h"
#include "ui/theme/widgets.h"
#include "ui/training/debrief_dialog.h"
#include "ui/training/debrief_plots.h"
#include "ui/training/debrief_rows.h"

#include <QPainter>

namespace watchdeck::training {

namespace {

constexpr int kDotsPerPixel = 2;

void addTable(Paper& paper, const DebriefRows::Table& table, const QList<int>& widths)
{
    Paper::Rows rows{{}};
    for (const TextTable::Column& column : table.columns) {
        rows.front() << column.title;
    }
    for (const TextTable::Row& row : table.rows) {
        rows << row.cells;
    }
    paper.table(rows, widths);
}

void addPicture(Paper& paper, int height,
                const std::function<void(QPainter&, const QRectF&)>& paint)
{
    const QSize size(Theme::space(225), height);
    QImage image(size * kDotsPerPixel, QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.scale(kDotsPerPixel, kDotsPerPixel);
    paint(painter, QRectF(QPointF(), size));
    painter.end();
    paper.picture(image);
}

} // namespace

QByteArray DebriefDialog::pdfOf(const Attempt& attempt, const std::vector<Attempt>& all)
{
    const Debrief& debrief = attempt.debrief;
    Paper paper(tr("Debrief of \"%1\"").arg(toQt(courseWords(debrief.title))),
                DebriefRows::particulars(attempt), "EXERCISE");
    paper.heading(debrief.score ? tr("%1: %2 of 100, where %3 passes")
                                      .arg(DebriefRows::outcome(debrief))
                                      .arg(*debrief.score)
                                      .arg(debrief.passMark)
                                : DebriefRows::outcome(debrief));
    addPicture(paper, DebriefPlots::heightOfObjectives(debrief),
               [&](QPainter& painter, const QRectF& place) {
                   DebriefPlots::paintObjectives(painter, place, debrief, &Theme::printColor);
               });
    paper.paragraph(toQt(courseWords(debrief.lesson)));
    paper.heading(tr("Objectives"));
    addTable(paper, DebriefRows::objectives(debrief), {42, 19, 21, 9, 9});
    paper.heading(tr("Times from the first alert"));
    addTable(paper, DebriefRows::times(debrief), {18, 16, 12, 12, 12, 11, 19});
    paper.heading(tr("Steps missed"));
    QStringList missed;
    for (const std::string& step : debrief.missedSteps) {
        missed << toQt(step);
    }
    paper.paragraph(missed.isEmpty() ? tr("None.") : missed.join('\n'));
    if (all.size() > 1) {
        paper.heading(tr("All attempts"));
        addPicture(paper, DebriefPlots::heightOfProgress(),
                   [&](QPainter& painter, const QRectF& place) {
                       DebriefPlots::paintProgress(painter, place, all, &Theme::printColor);
                   });
        addTable(paper, DebriefRows::attempts(all), {18, 8, 14, 16, 13, 13, 9, 9});
    }
    paper.heading(tr("Timeline"));
    addTable(paper, DebriefRows::timeline(debrief), {11, 10, 79});
    return paper.pdf();
}

} // namespace watchdeck::training
