using MarketMicro.Training;

// Trains the signer on the labelled tapes in some folders. build.ps1 Train and CrossValidate run it.
if (args is not [("weights" or "folds") and var task, var target, _, ..])
{
    Console.Error.WriteLine("Usage: weights FILE FOLDER... | folds FOLDER FOLDER...");
    return 1;
}

List<LabelledTape> tapes = LabelledTape.In(args[2..]);
Console.WriteLine($"{tapes.Count} tapes, {tapes.Sum(tape => tape.Lesson.Count)} trades.");
if (tapes is [])
{
    Console.Error.WriteLine("No CSV file in these folders has a TrueSign column.");
    return 1;
}

if (task == "folds")
{
    Folds.Write(tapes, target, RandomSource.DefaultSeed);
    return 0;
}

var curriculum = new Curriculum(tapes);
float[][] weights = Work.Map(
    [Network.Hindsight, Network.Causal], network => curriculum.Train(network, RandomSource.DefaultSeed),
    CancellationToken.None);
File.WriteAllBytes(target, new SignWeights(weights[0], weights[1]).ToBytes());
return 0;
