#include "ui/theme/fact_sheet.h"

#include "ui/theme/widgets.h"

#include <QGridLayout>

namespace watchdeck {

FactSheet::FactSheet()
    : FactSheet(Theme::space(18))
{
}

FactSheet::FactSheet(int nameWidth)
    : m_grid(new QGridLayout(this))
    , m_nameWidth(nameWidth)
{
    m_grid->setContentsMargins({});
    m_grid->setHorizontalSpacing(Theme::space(2));
    m_grid->setVerticalSpacing(Theme::space(1));
    m_grid->setColumnStretch(1, 1);
}

void FactSheet::setRows(QList<Row> rows)
{
    rows.removeIf([](const Row& row) { return row.value.isEmpty(); });
    const auto labelAt = [this](int row, int column) {
        return static_cast<QLabel*>(m_grid->itemAtPosition(row, column)->widget());
    };
    // A grid never gives up a row, so they are counted by their labels.
    for (int row = m_grid->count() / 2 - 1; row >= rows.size(); --row) {
        delete labelAt(row, 0);
        delete labelAt(row, 1);
    }
    for (int row = m_grid->count() / 2; row < rows.size(); ++row) {
        QLabel* name = makeFaintLabel({});
        name->setMinimumWidth(m_nameWidth);
        for (int column = 0; QLabel * label : {name, makeParagraph()}) {
            label->setAlignment(Qt::AlignTop);
            m_grid->addWidget(label, row, column++);
        }
    }
    for (int index = 0; index < rows.size(); ++index) {
        labelAt(index, 0)->setText(rows[index].name);
        QLabel* value = labelAt(index, 1);
        value->setText(rows[index].value);
        setStyleValue(value, "faint", rows[index].isStale);
        setStyleValue(value, "error", rows[index].value.startsWith(u'▲'));
    }
}

} // namespace watchdeck
