#include "ui/cases/case_page.h"

#include "ui/theme/widgets.h"

#include <QBoxLayout>
#include <QMenu>
#include <QPushButton>
#include <QScrollArea>

namespace watchdeck {

QPushButton* CasePage::opener(const QString& text, void (*dialog)(CaseWork&, QWidget*))
{
    return makeButton(text, [this, dialog] { dialog(m_work, this); });
}

QWidget* CasePage::columns(std::initializer_list<std::pair<QWidget*, int>> parts)
{
    auto* all = new QWidget;
    auto* row = new QHBoxLayout(all);
    row->setContentsMargins({});
    row->setSpacing(0);
    for (const auto& [part, share] : parts) {
        if (row->count() > 0) {
            auto* rule = new QWidget;
            rule->setObjectName("rule");
            rule->setFixedWidth(1);
            row->addWidget(rule);
        }
        part->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
        row->addWidget(part, share);
    }
    return all;
}

QWidget* CasePage::stacked(std::initializer_list<QWidget*> parts)
{
    auto* all = new QWidget;
    auto* column = new QVBoxLayout(all);
    column->setContentsMargins({});
    column->setSpacing(0);
    for (QWidget* part : parts) {
        column->addWidget(part, column->count() == 0 ? 1 : 0);
    }
    return all;
}

QWidget* CasePage::scrolled(std::initializer_list<QWidget*> parts)
{
    auto* sheet = new QWidget;
    auto* column = new QVBoxLayout(sheet);
    column->setContentsMargins(Theme::space(3), Theme::space(1), Theme::space(3), Theme::space(1));
    column->setSpacing(Theme::space(1.5));
    for (QWidget* part : parts) {
        column->addWidget(part);
    }
    column->addStretch();
    auto* area = new QScrollArea;
    area->setWidget(sheet);
    area->setWidgetResizable(true);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return area;
}

QPushButton* makeMenuButton(const QString& text, std::function<void(QMenu&)> fill)
{
    QPushButton* button = makeButton(text, [] {});
    auto* menu = new QMenu(button);
    button->setProperty("drops", true);
    button->setMenu(menu);
    QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, fill = std::move(fill)] {
        menu->clear();
        fill(*menu);
    });
    return button;
}

} // namespace watchdeck
