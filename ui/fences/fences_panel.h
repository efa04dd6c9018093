#pragma once

#include "ui/chart/chart_view.h"
#include "ui/theme/keyed_model.h"

namespace watchdeck {

class Desk;
struct FenceImport;

/// The fences, in the order that they were made.
class FencesModel : public KeyedModel {
public:
    FencesModel(Desk& desk, QObject* parent);

    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;

private:
    void refresh();

    Desk& m_desk;
};

/// The list of fences, and the ways to make more.
class FencesPanel : public QWidget {
    Q_OBJECT

public:
    explicit FencesPanel(Desk& desk);

    void chooseFile();
    /// Reads it in the background, and reports in a notice.
    void importFile(const QString& path);

signals:
    void drawRequested(watchdeck::FenceShape shape);

private:
    void adopt(const QString& fileName, FenceImport imported);

    Desk& m_desk;
};

} // namespace watchdeck
