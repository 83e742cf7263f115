// Posts a request file to /biaxial-check. Exits with 0 on a pass, 1 on a failure, 2 with no result.
//   mcs -r:System.Net.Http -r:System.Runtime.Serialization CheckColumn.cs
//   mono CheckColumn.exe ../requests/biaxial-check.json
using System;
using System.IO;
using System.Linq;
using System.Net.Http;
using System.Net.Http.Headers;
using System.Runtime.Serialization.Json; // unlike System.Text.Json, also in .NET Framework
using System.Text;
using System.Threading.Tasks;

public class Result { public bool ok; public double ratio; public string code; public Notice[] warnings; }
public class Notice { public string message; }
public class Problem { public string detail; public Fault[] errors; }
public class Fault { public string pointer, detail; }

public static class CheckColumn
{
    static readonly HttpClient Http = new HttpClient();

    static async Task<T> Read<T>(HttpContent content) =>
        (T)new DataContractJsonSerializer(typeof(T)).ReadObject(await content.ReadAsStreamAsync());

    public static async Task<Result> CheckAsync(string json)
    {
        var url = Environment.GetEnvironmentVariable("COLCHECK_URL") ?? "http://127.0.0.1:8000";
        var key = Environment.GetEnvironmentVariable("COLCHECK_API_KEY");
        var request = new HttpRequestMessage(HttpMethod.Post, url.TrimEnd('/') + "/biaxial-check");
        request.Content = new StringContent(json, Encoding.UTF8, "application/json");
        if (!string.IsNullOrEmpty(key))
            request.Headers.Authorization = new AuthenticationHeaderValue("Bearer", key);
        using (var response = await Http.SendAsync(request))
        {
            if (response.Content.Headers.ContentType?.MediaType != "application/problem+json")
                return await Read<Result>(response.EnsureSuccessStatusCode().Content);
            var problem = await Read<Problem>(response.Content);
            var lines = problem.errors?.Select(f => $"{f.pointer}: {f.detail}") ?? new[] { problem.detail };
            throw new HttpRequestException(
                $"{(int)response.StatusCode} {response.ReasonPhrase}\n  " + string.Join("\n  ", lines));
        }
    }

    static int Main(string[] args)
    {
        try
        {
            if (args.Length != 1) throw new ArgumentException("give the path of one request file.");
            var result = CheckAsync(File.ReadAllText(args[0])).GetAwaiter().GetResult();
            foreach (var warning in result.warnings) Console.WriteLine($"Warning: {warning.message}");
            Console.WriteLine($"{(result.ok ? "PASS" : "FAIL")}: ratio {result.ratio:F3} to {result.code}");
            return result.ok ? 0 : 1;
        }
        catch (Exception error)
        {
            Console.Error.WriteLine($"Not checked: {error.Message}");
            return 2;
        }
    }
}
