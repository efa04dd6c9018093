#include "ui/details/wrapping_row.h"

#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QWidget>

#include <algorithm>
#include <vector>

namespace watchdeck {

namespace {

class WrappingRow : public QHBoxLayout {
public:
    bool hasHeightForWidth() const override { return true; }
    int minimumHeightForWidth(int width) const override { return heightForWidth(width); }

    int heightForWidth(int width) const override
    {
        int height = 0;
        for (const auto& [item, place] : places(width)) {
            height = std::max(height, place.y() + place.height());
        }
        return height;
    }

    QSize minimumSize() const override
    {
        QSize largest(0, 0);
        for (const auto& [item, place] : places(0)) {
            largest = largest.expandedTo(place.size());
        }
        return largest;
    }

    void setGeometry(const QRect& area) override
    {
        QHBoxLayout::setGeometry(area);
        for (const auto& [item, place] : places(area.width())) {
            item->setGeometry(place.translated(area.topLeft()));
        }
    }

private:
    std::vector<std::pair<QLayoutItem*, QRect>> places(int width) const
    {
        std::vector<std::pair<QLayoutItem*, QRect>> found;
        QPoint next;
        int bottom = 0;
        for (int index = 0; index < count(); ++index) {
            QLayoutItem* item = itemAt(index);
            if (item->isEmpty()) {
                continue;
            }
            const QSize size = item->sizeHint();
            if (next.x() > 0 && next.x() + size.width() > width) {
                next = {0, bottom + spacing()};
            }
            found.emplace_back(item, QRect(next, size));
            bottom = std::max(bottom, next.y() + size.height());
            next.rx() += size.width() + spacing();
        }
        return found;
    }
};

} // namespace

QBoxLayout* makeWrappingRow(std::initializer_list<QWidget*> widgets)
{
    auto* row = new WrappingRow;
    row->setContentsMargins({});
    row->setSpacing(Theme::space(1.5));
    for (QWidget* widget : widgets) {
        row->addWidget(widget);
    }
    row->addStretch();
    return row;
}

} // namespace watchdeck
